import type { AgainstBase } from '@/api/schema'
import { largest } from '@/collections'
import { number, signed } from '@/format'
import type { Layout } from '@/map/layout'
import { type Band, bandWidth, emptyScene, type LegendEntry, type Scene } from '@/map/scene'
import { siteMarker } from './basics'
import { withDots } from './topology'

/** How a variant's network differs from its parent's. */
export interface Shape {
  sites: string[]
  added: string[]
  removed: string[]
}

const NEW_LINK_BORDER = 5
const SLIMMER = 0.7

const story = ({ before, after, change }: { before: number; after: number; change: number }) =>
  `${number(before)} → ${number(after)} (${signed(change)})`
const toneOf = (change: number) => (change > 0 ? 'added' : 'working')

/** A variant's links and sites, with what its plan needs more and less of than the parent's. */
export function variantScene(
  layout: Layout,
  against: AgainstBase | undefined,
  { sites, added, removed }: Shape,
): Scene {
  const links = new Map(against?.links.filter(({ change }) => change).map((link) => [link.link, link]))
  const servers = new Map(against?.difference.sites.map((site) => [site.site, site]))
  const widest = largest([...links.values()], ({ change }) => Math.abs(change))
  const mostServers = largest([...servers.values()], ({ change }) => Math.abs(change))
  const widthOf = (link: string) => SLIMMER * bandWidth(Math.abs(links.get(link)?.change ?? 0), widest)
  const changed = [...links.values()].filter(({ link }) => layout.links.has(link))

  const markers = [...new Set([...sites, ...servers.keys()])].map((site) => {
    const change = servers.get(site)?.change ?? 0
    const marker = siteMarker(site, mostServers, [change ? toneOf(change) : 'node', Math.abs(change)])
    if (!sites.includes(site))
      return {
        ...marker,
        shape: 'source' as const,
        layers: [{ tone: 'idle' as const, radius: 4.5 }],
        note: 'no longer a site',
      }
    return { ...marker, note: change ? `${signed(change)} server${Math.abs(change) === 1 ? '' : 's'}` : undefined }
  })
  const legend: [shown: boolean, LegendEntry][] = [
    [changed.length > 0, { symbol: 'band', tone: 'added', text: 'Needs more (+)' }],
    [changed.length > 0, { symbol: 'band', tone: 'working', text: 'Needs less (−)' }],
    [added.length > 0, { symbol: 'band', tone: 'suggested', text: 'New link' }],
    [removed.length > 0, { symbol: 'cross', tone: 'failed', text: 'Removed link' }],
    [sites.length > 0, { symbol: 'site', tone: 'node', text: 'Site' }],
    [true, { symbol: 'source', tone: 'node', text: 'Node' }],
  ]
  return {
    ...emptyScene(),
    bands: [
      ...added.map((link): Band => ({ link, tone: 'suggested', width: widthOf(link) + NEW_LINK_BORDER })),
      ...changed.map(({ link, change }): Band => ({ link, tone: toneOf(change), width: widthOf(link) })),
    ],
    markers: withDots(layout, markers),
    linkLabels: changed.flatMap(({ link, change }) => (removed.includes(link) ? [] : { link, text: signed(change) })),
    crossed: removed.map((id) => ({ kind: 'link', id })),
    legend: legend.flatMap(([shown, entry]) => (shown ? [entry] : [])),
    scale: changed.length > 0 ? `Width: change in wavelengths, up to ${number(widest)}` : undefined,
    describe({ kind, id }) {
      const [link, site] = [links.get(id), servers.get(id)]
      if (kind === 'node')
        return [...(sites.includes(id) ? ['A site'] : []), ...(site ? [`Servers: ${story(site)}`] : [])]
      return [
        ...(added.includes(id) ? ['New'] : removed.includes(id) ? ['Removed'] : []),
        ...(link ? [`Wavelengths: ${story(link)}`] : []),
      ]
    },
  }
}
