import type { Link } from '@/api/schema'
import { number } from '@/format'
import type { Layout } from '@/map/layout'
import { emptyScene, type Marker, type Scene } from '@/map/scene'

const LINK_WIDTH = 2.5

const nodeDot = (node: string): Marker => ({ node, shape: 'source', layers: [{ tone: 'node', radius: 4.5 }] })

/** A marker for every node: those given, and a plain dot for each other. */
export function withDots(layout: Layout, given: Marker[]): Marker[] {
  const byNode = new Map(given.map((marker) => [marker.node, marker]))
  return [...layout.nodes.keys()].map((node) => byNode.get(node) ?? nodeDot(node))
}

/** A network that has no plan. */
export function topologyScene(layout: Layout, links: Link[]): Scene {
  const lengths = new Map(links.map(({ id, km }) => [id, km]))
  return {
    ...emptyScene(),
    bands: links.flatMap(({ id, openingCost }) => (openingCost ? [] : { link: id, tone: 'load', width: LINK_WIDTH })),
    markers: withDots(layout, []),
    legend: [
      { symbol: 'band', tone: 'load', text: 'Link' },
      { symbol: 'source', tone: 'node', text: 'Node' },
    ],
    describe: ({ kind, id }) => (kind === 'link' && lengths.get(id) != null ? [`${number(lengths.get(id))} km`] : []),
  }
}
