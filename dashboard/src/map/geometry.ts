export interface Point {
  x: number
  y: number
}
export interface Size {
  width: number
  height: number
}

export const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y)

/** A link on screen: a quadratic curve through `middle`, straight unless the link has parallel ones. */
export interface Curve {
  a: Point
  b: Point
  control: Point
  middle: Point
}

/** `bow` moves the middle, and `shift` the whole curve, by that many pixels to the right of the way from a to b. */
export function curve(a: Point, b: Point, bow: number, shift = 0): Curve {
  const length = distance(a, b) || 1
  const right = (point: Point, by: number) => ({
    x: point.x - ((b.y - a.y) / length) * by,
    y: point.y + ((b.x - a.x) / length) * by,
  })
  const centre = { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 }
  return {
    a: right(a, shift),
    b: right(b, shift),
    control: right(centre, 2 * bow + shift),
    middle: right(centre, bow + shift),
  }
}

export function pointAlong({ a, control, b }: Curve, share: number): Point {
  const blend = (axis: 'x' | 'y') =>
    (1 - share) ** 2 * a[axis] + 2 * share * (1 - share) * control[axis] + share ** 2 * b[axis]
  return { x: blend('x'), y: blend('y') }
}

export function distanceToCurve(point: Point, { a, middle, b }: Curve): number {
  return Math.min(distanceToSegment(point, a, middle), distanceToSegment(point, middle, b))
}

function distanceToSegment(point: Point, a: Point, b: Point): number {
  const along = ((point.x - a.x) * (b.x - a.x) + (point.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1)
  const t = Math.max(0, Math.min(1, along))
  return distance(point, { x: a.x + t * (b.x - a.x), y: a.y + t * (b.y - a.y) })
}

export function bounds(points: Iterable<Point>): Point & Size {
  const all = [...points]
  if (all.length === 0) return { x: 0, y: 0, width: 0, height: 0 }
  const xs = all.map((point) => point.x)
  const ys = all.map((point) => point.y)
  const [x, y] = [Math.min(...xs), Math.min(...ys)]
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y }
}
