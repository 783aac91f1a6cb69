/** The share of another plan's cost that this one saves. Undefined where there is no other plan. */
export function saving(cost: number, other: number | null | undefined): number | undefined {
  if (other == null) return undefined
  return other > 0 ? (other - cost) / other : 0
}
