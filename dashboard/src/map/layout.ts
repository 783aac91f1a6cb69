import { groupBy } from '@/collections'
import { geoAzimuthalEqualArea, geoMercator, type GeoProjection } from 'd3-geo'
import { arrange } from './arrange'
import { bounds, type Point, type Size } from './geometry'
import { crosses, type Seam } from './seam'
import type { Topology } from './topology'

export interface PlacedLink {
  id: string
  a: string
  b: string
  /** Its place among parallel links, counted from the middle; 0 for a link that has none. */
  lane: number
  /** Whether it is yet to be built. */
  candidate: boolean
}

/** Where everything is, in a world whose longer side is about `WORLD` units. */
export interface Layout {
  nodes: Map<string, Point>
  links: Map<string, PlacedLink>
  extent: Point & Size
  projection?: GeoProjection
  /** The left and right edge of a world map, which are the same meridian. */
  seam?: Seam
  /** How many nodes had no coordinates and were placed automatically. */
  guessed: number
}

export const WORLD = 1000
/** More parallel links than this share the width of this many. */
const MOST_LANES = 4

export function layOut(topology: Topology): Layout {
  const onGlobe = topology.nodes.flatMap(({ id, lon, lat }) =>
    lon == null || lat == null ? [] : [{ id, lon, lat: offPole(lat) }],
  )
  const onPlane = topology.nodes.flatMap(({ id, x, y }) => (x == null || y == null ? [] : [{ id, x, y: -y }]))
  const projection = onGlobe.length > 0 && onGlobe.length >= onPlane.length ? project(onGlobe) : undefined
  const known = projection
    ? new Map(onGlobe.map(({ id, lon, lat }) => [id, toPoint(projection([lon, lat]))]))
    : scaled(new Map(onPlane.map(({ id, x, y }) => [id, { x, y }])))
  const guessed = topology.nodes.length - known.size
  const placed = guessed > 0 ? arrange(topology, known) : known
  const nodes = separated(known.size === 0 ? scaled(placed) : placed)
  const seam = projection && isWorldMap(onGlobe) ? seamOf(projection) : undefined
  const layout = { nodes, links: inLanes(topology.links), extent: bounds(nodes.values()), projection, seam, guessed }
  return seam && circlesTheGlobe(layout)
    ? { ...layout, extent: { ...layout.extent, x: seam.west, width: seam.east - seam.west } }
    : layout
}

/** The same places with other links, so that no node moves when a link is added. */
export const withLinks = (layout: Layout, links: Topology['links']): Layout => ({ ...layout, links: inLanes(links) })

/** Whether some link leaves the map at one edge, and comes back at the other. */
export function circlesTheGlobe({ nodes, links, seam }: Layout): boolean {
  return [...links.values()].some((link) => {
    const [a, b] = [nodes.get(link.a), nodes.get(link.b)]
    return a && b && seam && crosses(a, b, seam)
  })
}

function seamOf(mercator: GeoProjection): Seam {
  const [middle, half] = [mercator.translate()[0], Math.PI * mercator.scale()]
  return { west: middle - half, east: middle + half }
}

/** Mercator sends the poles to infinity. */
const offPole = (lat: number) => Math.max(-85, Math.min(85, lat))

const toPoint = (pair: [number, number] | null): Point => ({ x: pair?.[0] ?? 0, y: pair?.[1] ?? 0 })

type Place = { lon: number; lat: number }

function spread(places: Place[]) {
  const latitudes = places.map((place) => place.lat)
  return {
    ...longitudes(places.map((place) => place.lon)),
    south: Math.min(...latitudes),
    north: Math.max(...latitudes),
  }
}

function isWorldMap(places: Place[]): boolean {
  const { span, south, north } = spread(places)
  return span > 100 || north - south > 80
}

function project(places: Place[]): GeoProjection {
  const { west, span, south, north } = spread(places)
  const centre = west + span / 2
  const projection = isWorldMap(places)
    ? geoMercator().rotate([-centre, 0])
    : geoAzimuthalEqualArea()
        .rotate([-centre, -(south + north) / 2])
        .clipAngle(100)

  const coordinates = places.map(({ lon, lat }) => [lon, lat])
  // A single place has no size to fit.
  if (span === 0 && north === south) return projection.scale(20 * WORLD).translate([0, 0])
  return projection.fitSize([WORLD, WORLD], { type: 'MultiPoint', coordinates })
}

/** The shortest band of longitude that holds every node, so that a Pacific network is not cut at the date line. */
function longitudes(all: number[]): { west: number; span: number } {
  const sorted = all.map((lon) => (lon + 720) % 360).sort((a, b) => a - b)
  return sorted
    .map((west, index) => ({ west, span: ((sorted.at(index - 1) ?? west) - west + 360) % 360 }))
    .filter((_, index) => index === 0 || sorted[index] !== sorted[index - 1])
    .reduce((best, band) => (band.span < best.span ? band : best))
}

function scaled(points: Map<string, Point>): Map<string, Point> {
  const box = bounds(points.values())
  const side = Math.max(box.width, box.height) || 1
  return new Map(
    [...points].map(([id, { x, y }]) => [id, { x: ((x - box.x) / side) * WORLD, y: ((y - box.y) / side) * WORLD }]),
  )
}

/** Nodes on one spot go on a small ring, so that zooming in tells them apart. */
function separated(points: Map<string, Point>): Map<string, Point> {
  const spots = groupBy([...points], ([, { x, y }]) => `${x.toFixed(1)} ${y.toFixed(1)}`)
  const apart = new Map(points)
  for (const crowd of spots.values()) {
    if (crowd.length === 1) continue
    crowd.forEach(([id, { x, y }], index) => {
      const angle = (2 * Math.PI * index) / crowd.length
      apart.set(id, { x: x + 5 * Math.cos(angle), y: y + 5 * Math.sin(angle) })
    })
  }
  return apart
}

function inLanes(links: Topology['links']): Map<string, PlacedLink> {
  const placed = new Map<string, PlacedLink>()
  for (const parallel of groupBy(links, ({ a, b }) => JSON.stringify([a, b].sort())).values()) {
    const squeeze = Math.min(1, MOST_LANES / parallel.length)
    parallel.forEach(({ id, a, b, openingCost }, index) => {
      const lane = (index - (parallel.length - 1) / 2) * (a < b ? squeeze : -squeeze)
      placed.set(id, { id, a, b, lane, candidate: Boolean(openingCost) })
    })
  }
  return placed
}
