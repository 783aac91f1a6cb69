import { curve, type Curve, distance, distanceToCurve, type Point, type Size } from './geometry'
import { type Layout, WORLD } from './layout'
import type { Marker, Target } from './scene'
import { stretches } from './seam'

/** The world point in the middle of the map, and the magnification over the view that fits everything. */
export interface Camera extends Point {
  zoom: number
}

const MARGIN = 38
const LANE_WIDTH = 22
const ROOMY_SPACING = 75

export const fitted = ({ extent }: Layout): Camera => ({
  x: extent.x + extent.width / 2,
  y: extent.y + extent.height / 2,
  zoom: 1,
})

/** Pixels for each world unit at zoom 1. */
export function fitScale({ extent }: Layout, size: Size): number {
  const fit = (pixels: number, units: number) => Math.max(pixels - 2 * MARGIN, MARGIN) / Math.max(units, WORLD / 10)
  return Math.min(fit(size.width, extent.width), fit(size.height, extent.height))
}

/** A layout as one camera sees it, in pixels. */
export class Frame {
  readonly scale: number
  readonly origin: Point
  /** From 0 to 1: how much of their full size symbols get, given how crowded the map is. */
  readonly room: number
  /** The same for bands, which shrink less: their widths must still tell. */
  readonly bandScale: number

  constructor(
    readonly layout: Layout,
    readonly size: Size,
    camera: Camera,
  ) {
    this.scale = fitScale(layout, size) * camera.zoom
    this.origin = { x: size.width / 2 - camera.x * this.scale, y: size.height / 2 - camera.y * this.scale }
    const spacing = (0.85 * WORLD * this.scale) / Math.sqrt(layout.nodes.size || 1)
    this.room = Math.min(1, Math.max(0.3, (spacing / ROOMY_SPACING) ** 0.75))
    this.bandScale = this.room ** 0.6
  }

  node(id: string): Point | undefined {
    const point = this.layout.nodes.get(id)
    return point && this.onScreen(point)
  }

  /** The short way between two nodes, in two stretches where it crosses a world map's seam. */
  between(from: string, to: string): [Point, Point][] {
    const [a, b] = [this.layout.nodes.get(from), this.layout.nodes.get(to)]
    return a && b ? stretches(a, b, this.layout.seam).map(([p, q]) => [this.onScreen(p), this.onScreen(q)]) : []
  }

  /** All that is drawn of a link. */
  curves(id: string, from?: string, shift = 0): Curve[] {
    const link = this.layout.links.get(id)
    if (!link) return []
    return this.between(link.a, link.b).map(([a, b]) => {
      const bow = link.lane * Math.min(LANE_WIDTH * this.bandScale, distance(a, b) / 3)
      return from === link.b ? curve(b, a, -bow, shift * this.bandScale) : curve(a, b, bow, shift * this.bandScale)
    })
  }

  /** A link's longest curve, which takes its figure, arrow and tooltip. */
  link(id: string, from?: string, shift = 0): Curve | undefined {
    const [first, second] = this.curves(id, from, shift)
    return first && second && distance(second.a, second.b) > distance(first.a, first.b) + 1 ? second : first
  }

  position(target: Target): Point | undefined {
    return target.kind === 'node' ? this.node(target.id) : this.link(target.id)?.middle
  }

  /** Sites shrink less than sources, so that they stand out among hundreds of nodes. */
  markerScale(marker: Marker): number {
    return marker.shape === 'site' ? Math.sqrt(this.room) : this.room
  }

  markerRadius(marker: Marker): number {
    return Math.max(2, (marker.layers[0]?.radius ?? 0) * this.markerScale(marker))
  }

  shows(point: Point, margin = 0): boolean {
    return (
      point.x >= -margin &&
      point.y >= -margin &&
      point.x <= this.size.width + margin &&
      point.y <= this.size.height + margin
    )
  }

  /** The node under the pointer, or else the nearest link within reach. */
  targetAt(pointer: Point, markers: Marker[]): Target | undefined {
    const node = nearest(markers, 4, (marker) => {
      const centre = this.node(marker.node)
      return centre ? distance(pointer, centre) - this.markerRadius(marker) : Infinity
    })
    if (node) return { kind: 'node', id: node.node }
    const link = nearest([...this.layout.links.keys()], 9, (id) =>
      Math.min(...this.curves(id).map((way) => distanceToCurve(pointer, way))),
    )
    return link === undefined ? undefined : { kind: 'link', id: link }
  }

  /** An arrow key's goal: a near node or link that way, one that touches `from` first. With no start, the middle. */
  step(from: Target | undefined, direction: Point): Target | undefined {
    const start = (from && this.position(from)) ?? { x: this.size.width / 2, y: this.size.height / 2 }
    const targets = [
      ...[...this.layout.nodes.keys()].map((id): Target => ({ kind: 'node', id })),
      ...[...this.layout.links.keys()].map((id): Target => ({ kind: 'link', id })),
    ]
    return nearest(targets, Infinity, (target) => {
      const point = this.position(target)
      if (!point) return Infinity
      if (!from) return distance(start, point)
      const ahead = (point.x - start.x) * direction.x + (point.y - start.y) * direction.y
      const aside = Math.abs((point.x - start.x) * direction.y - (point.y - start.y) * direction.x)
      return ahead > 0 ? (ahead + 2 * aside) / (this.touch(from, target) ? 5 : 1) : Infinity
    })
  }

  private onScreen({ x, y }: Point): Point {
    return { x: this.origin.x + x * this.scale, y: this.origin.y + y * this.scale }
  }

  private touch(one: Target, other: Target): boolean {
    const [link, node] = one.kind === 'link' ? [one, other] : [other, one]
    const ends = link.kind === 'link' && node.kind === 'node' ? this.layout.links.get(link.id) : undefined
    return ends?.a === node.id || ends?.b === node.id
  }
}

function nearest<T>(items: T[], within: number, measure: (item: T) => number): T | undefined {
  let best: T | undefined
  let least = within
  for (const item of items) {
    const value = measure(item)
    if (value < least) [best, least] = [item, value]
  }
  return best
}
