import type { TracedPath } from '@/api/schema'
import { largest } from '@/collections'
import { count } from '@/format'
import type { Layout } from '@/map/layout'
import { type LegendEntry, type Marker, radius, type Tone } from '@/map/scene'

/** What every scene is drawn on. */
export interface Ground {
  layout: Layout
  /** The units that enter at each node that has any. */
  demand: Map<string, number>
  withSites: boolean
  /** Whether all demand is anycast, and without classes. */
  plain: boolean
  /** Whether `demand` sums the peaks of many moments. */
  peaks?: boolean
}

const LARGEST_SOURCE = 7.5
const LARGEST_SITE = 15
const SMALLEST_SITE = 6

export const SOURCE_LEGEND: LegendEntry = { symbol: 'source', tone: 'node', text: 'Source, sized by demand' }

/** A marker for every node: those given, and a source's dot for each other. */
export function withSources(
  { layout, demand }: Ground,
  given: Marker[],
  adorn?: (node: string) => Partial<Marker>,
): Marker[] {
  const most = largest([...demand.values()], (units) => units)
  const byNode = new Map(given.map((marker) => [marker.node, marker]))
  return [...layout.nodes.keys()].map((node) => {
    const units = demand.get(node) ?? 0
    const dot = { tone: units ? 'node' : 'idle', radius: Math.max(3, radius(units, most, LARGEST_SOURCE)) } as const
    return { node, shape: 'source', layers: [dot], ...byNode.get(node), ...adorn?.(node) }
  })
}

/** Nested squares whose areas follow the values. The first value is the largest. */
export function siteMarker(node: string, most: number, ...layers: [tone: Tone, value: number][]): Marker {
  const whole = layers[0]?.[1] ?? 0
  const outer = Math.max(SMALLEST_SITE, radius(whole, most, LARGEST_SITE))
  return {
    node,
    shape: 'site',
    layers: layers.map(([tone, value], index) => ({ tone, radius: index ? radius(value, whole, outer) : outer })),
  }
}

/** Leaves out what is said of sites, where there are none. */
export const legendOn = ({ withSites }: Ground, entries: LegendEntry[]) =>
  entries.filter(({ symbol }) => withSites || symbol !== 'site')

export const demandLine = ({ demand, peaks }: Ground, node: string) =>
  `${peaks ? 'Demand at the peaks' : 'Demand'}: ${count(demand.get(node) ?? 0, 'unit')}`

export interface Flow {
  link: string
  from: string
  units: number
}

/** The paths' units on each fibre, so that paths that share one are drawn as one band. */
export function flows(paths: { path: TracedPath | null | undefined; units: number }[]): Flow[] {
  const byFibre = new Map<string, Flow>()
  for (const { path, units } of paths) {
    path?.links.forEach((link, hop) => {
      const from = path.nodes[hop] ?? ''
      const key = JSON.stringify([link, from])
      byFibre.set(key, { link, from, units: units + (byFibre.get(key)?.units ?? 0) })
    })
  }
  return [...byFibre.values()]
}
