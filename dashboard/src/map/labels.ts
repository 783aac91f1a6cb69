import { sum } from '@/collections'
import RBush, { type BBox } from 'rbush'
import type { Point, Size } from './geometry'

export interface Label extends Size {
  /** Where its centre may go, best first. */
  spots: Point[]
}

export const boxAround = ({ x, y }: Point, halfWidth: number, halfHeight = halfWidth): BBox => ({
  minX: x - halfWidth,
  minY: y - halfHeight,
  maxX: x + halfWidth,
  maxY: y + halfHeight,
})

/** Gives each label, in order, the first spot that is on the map and free. One that finds none is left out. */
export function placeLabels<T extends Label>(labels: T[], obstacles: BBox[], map: Size): { label: T; centre: Point }[] {
  const taken = new RBush<BBox>().load(obstacles)
  return labels.flatMap((label) => {
    for (const centre of label.spots) {
      const box = boxAround(centre, label.width / 2, label.height / 2)
      if (box.minX < 0 || box.minY < 0 || box.maxX > map.width || box.maxY > map.height || taken.collides(box)) continue
      taken.insert(box)
      return [{ label, centre }]
    }
    return []
  })
}

/** The centres of a label that stands `clearance` from a node, in each of these directions. */
export function spotsAround(node: Point, clearance: number, angles: number[], { width, height }: Size): Point[] {
  return angles.map((angle) => ({
    x: node.x + Math.cos(angle) * clearance + (Math.round(Math.cos(angle)) * width) / 2,
    y: node.y + Math.sin(angle) * clearance + (Math.round(Math.sin(angle)) * height) / 2,
  }))
}

const COMPASS = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => (eighth * Math.PI) / 4)

/** The eight directions around a node, those farthest from its links first. */
export function freeAngles(linkAngles: number[]): number[] {
  const crowding = (angle: number) => sum(linkAngles, (link) => Math.max(0, Math.cos(link - angle) - 0.3) ** 2)
  return COMPASS.toSorted((a, b) => crowding(a) - crowding(b))
}
