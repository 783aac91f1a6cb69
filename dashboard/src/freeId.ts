/** A valid id made from any text, and not among those taken: something new must never replace what is there. */
export function freeId(text: string, taken: string[], fallback: string, longestStem: number): string {
  const stem =
    text
      .normalize('NFD')
      .replace(/\p{M}/gu, '')
      .replace(/[^A-Za-z0-9_]+/g, '-')
      .replace(/^[-_]+|-$/g, '')
      .slice(0, longestStem) || fallback
  let id = stem
  for (let copy = 2; taken.includes(id); copy++) id = `${stem}-${copy}`
  return id
}

export const freeNetworkId = (fileName: string, taken: string[]) =>
  freeId(fileName.replace(/\.[^.]*$/, ''), taken, 'network', 90)
