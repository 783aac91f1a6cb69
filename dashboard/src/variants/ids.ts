/** A variant is read as a network of its own, under this id. */
export const variantId = (parent: string, name: string) => `${parent}~${name}`

export function splitId(id: string): { parent: string; name?: string } {
  const [parent = id, name] = id.split('~')
  return { parent, name }
}
