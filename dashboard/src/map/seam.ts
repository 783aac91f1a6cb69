import type { Point } from './geometry'

/** Where a world map is cut: its two edges are the same meridian. */
export interface Seam {
  west: number
  east: number
}

export const crosses = (a: Point, b: Point, { west, east }: Seam) => Math.abs(b.x - a.x) > (east - west) / 2

/** The short way from a to b: one stretch, or two that meet at the seam. */
export function stretches(a: Point, b: Point, seam: Seam | undefined): [Point, Point][] {
  if (!seam || !crosses(a, b, seam)) return [[a, b]]
  const [out, back] = a.x < b.x ? [seam.west, seam.east] : [seam.east, seam.west]
  const [before, after] = [Math.abs(out - a.x), Math.abs(b.x - back)]
  const y = a.y + ((b.y - a.y) * before) / (before + after || 1)
  return [
    [a, { x: out, y }],
    [{ x: back, y }, b],
  ]
}
