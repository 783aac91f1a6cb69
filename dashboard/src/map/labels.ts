import RBush, { type BBox } from 'rbush'
import type { Point, Size } from './geometry'

export interface Label extends Size {
  anchor: Point
  /** The distance to keep from the anchor. */
  clearance: number
  /** The directions to try, best first, in radians. With none, the label sits on its anchor. */
  angles: number[]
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
    for (const centre of spots(label)) {
      const box = boxAround(centre, label.width / 2, label.height / 2)
      if (box.minX < 0 || box.minY < 0 || box.maxX > map.width || box.maxY > map.height || taken.collides(box)) continue
      taken.insert(box)
      return [{ label, centre }]
    }
    return []
  })
}

function spots({ anchor, clearance, angles, width, height }: Label): Point[] {
  if (angles.length === 0) return [anchor]
  return angles.map((angle) => ({
    x: anchor.x + Math.round(Math.cos(angle)) * (clearance + width / 2),
    y: anchor.y + Math.round(Math.sin(angle)) * (clearance + height / 2),
  }))
}

const COMPASS = [0, 4, 6, 2, 7, 1, 5, 3].map((eighth) => (eighth * Math.PI) / 4)

/** The eight directions around a node, those farthest from its links first. */
export function freeAngles(linkAngles: number[]): number[] {
  const crowding = (angle: number) => Math.max(0.3, ...linkAngles.map((link) => Math.cos(link - angle)))
  return COMPASS.toSorted((a, b) => crowding(a) - crowding(b))
}
