import { geoPath, type GeoProjection } from 'd3-geo'
import { feature } from 'topojson-client'
import atlasUrl from 'world-atlas/countries-50m.json?url'
import { WORLD } from './layout'

type Atlas = Parameters<typeof feature>[0]

let atlas: Promise<Atlas> | undefined
const outlines = new WeakMap<GeoProjection, Path2D>()

/** Natural Earth's countries around a network, in world units. The file is part of the dashboard. */
export async function coastlines(projection: GeoProjection): Promise<Path2D | undefined> {
  atlas ??= fetch(atlasUrl).then((response) => response.json())
  const world = await atlas.catch(() => (atlas = undefined))
  const countries = world?.objects.countries
  if (!world || !countries) return undefined
  if (!outlines.has(projection)) {
    // The outlines are fine enough without points in between, which take long to work out.
    projection.precision(0).clipExtent([
      [-2 * WORLD, -WORLD],
      [3 * WORLD, 2 * WORLD],
    ])
    const path = new Path2D()
    geoPath(projection, Object.assign(path, { beginPath: () => undefined }))(feature(world, countries))
    outlines.set(projection, path)
  }
  return outlines.get(projection)
}
