/** A valid network id made from a file's name, and not among those taken: a new network must never replace one. */
export function freeId(fileName: string, taken: string[]): string {
  const stem =
    fileName
      .replace(/\.[^.]*$/, '')
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^A-Za-z0-9_]+/g, '-')
      .replace(/^[-_]+|-$/g, '')
      .slice(0, 90) || 'network'
  let id = stem
  for (let copy = 2; taken.includes(id); copy++) id = `${stem}-${copy}`
  return id
}
