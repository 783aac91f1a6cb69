import type { Fate, FibreLoad, SiteLoad, WhatIf } from '@/api/schema'
import { groupBy, largest, sum } from '@/collections'
import { number, signed } from '@/format'
import {
  type Band,
  bandWidth,
  emptyScene,
  type LegendEntry,
  type Marker,
  type Scene,
  type Target,
  type Tone,
} from '@/map/scene'
import { partedNodes } from '@/plans/connections'
import { demandLine, flows, type Ground, siteMarker, withSources } from './basics'

type Load = FibreLoad | SiteLoad

export const overloaded = ({ load, capacity }: Load) => load > capacity

const FATE_TONES: Record<Fate, Tone> = { REROUTED: 'spare', RELOCATED: 'relocated', CUT_OFF: 'failed', LOST: 'failed' }

const legendOf = ({ withSites, plain }: Ground): LegendEntry[] => [
  { symbol: 'cross', tone: 'failed', text: 'Failed' },
  { symbol: 'band', tone: 'spare', text: plain ? 'Backup to the same site' : 'Rerouted to its backup' },
  ...(withSites ? [{ symbol: 'band', tone: 'relocated', text: 'Relocated to another site' } as const] : []),
  { symbol: 'band', tone: 'load', text: 'Other load, or held' },
  { symbol: 'band', tone: 'capacity', text: 'Free capacity' },
]

const story = (load: Load) =>
  load.down ? 'down' : `${number(load.load)} of ${number(load.capacity)} in use, normally ${number(load.normal)}`

/** Loads against capacity during failures, with the traffic that moved drawn on its backup paths. */
export function whatIfScene(ground: Ground, whatIf: WhatIf): Scene {
  const links = groupBy(whatIf.fibres, (fibre) => fibre.link)
  const widest = largest([...links.values()], (fibres) => sum(fibres, ({ load, capacity }) => Math.max(load, capacity)))
  const width = (wavelengths: number) => bandWidth(wavelengths, widest)
  const down = new Set(whatIf.downLinks)
  const loads = [...links]
    .filter(([link]) => !down.has(link))
    .flatMap(([link, fibres]): Band[] => [
      ...(fibres.some(overloaded)
        ? [{ link, tone: 'failed', width: width(sum(fibres, ({ load }) => load)) + 6 } as const]
        : []),
      { link, tone: 'capacity', width: width(sum(fibres, ({ capacity }) => capacity)) },
      { link, tone: 'load', width: width(sum(fibres, ({ load }) => load)) },
    ])
  const stranded = new Set([
    ...partedNodes(whatIf.routes.filter(({ fate }) => fate === 'CUT_OFF')),
    ...whatIf.routes.filter(({ fate }) => fate === 'LOST').map(({ source }) => source),
  ])
  const moved = new Map<string, Tone>(
    whatIf.routes.flatMap(({ source, fate }) =>
      fate && FATE_TONES[fate] !== 'failed' ? [[source, FATE_TONES[fate]]] : [],
    ),
  )
  for (const { source, contends } of whatIf.routes) if (contends) moved.set(source, 'failed')
  return {
    ...emptyScene(),
    bands: [
      ...loads,
      ...whatIf.downLinks.map((link): Band => ({ link, tone: 'failed', width: 2.5, dashed: true })),
      ...backups(whatIf, width),
    ],
    markers: withSources(ground, siteMarkers(whatIf), (node) => ({
      exposed: stranded.has(node),
      ...(moved.has(node) && !stranded.has(node) && !whatIf.sites.some(({ site }) => site === node)
        ? { ring: moved.get(node) }
        : {}),
    })),
    linkLabels: [...links].flatMap(([link, fibres]) => {
      const [busiest] = fibres
        .filter(({ load, normal }) => load > normal)
        .sort((a, b) => b.load - b.capacity - (a.load - a.capacity))
      return busiest ? [{ link, text: `${number(busiest.load)}/${number(busiest.capacity)}` }] : []
    }),
    crossed: [
      ...whatIf.downLinks
        .filter((id) => !touchesAny(ground, id, whatIf.downNodes))
        .map((id): Target => ({ kind: 'link', id })),
      ...[...whatIf.downNodes, ...whatIf.downSites].map((id): Target => ({ kind: 'node', id })),
    ],
    legend: [
      ...legendOf(ground),
      ...([...whatIf.fibres, ...whatIf.sites].some(overloaded)
        ? [{ symbol: 'band', tone: 'failed', text: 'Over capacity' } as const]
        : []),
      ...(stranded.size > 0 ? [{ symbol: 'exposed', tone: 'failed', text: 'Source with units down' } as const] : []),
    ],
    scale: `Figures: load/capacity where the load rises. Rings: sources that moved${whatIf.impact.contending ? ', or in red contend' : ''}`,
    describe: ({ kind, id }) =>
      kind === 'link'
        ? (links.get(id)?.map((fibre) => `To ${fibre.to}: ${story(fibre)}`) ?? ['No wavelengths'])
        : [
            ...whatIf.sites.filter(({ site }) => site === id).map((site) => `Servers: ${story(site)}`),
            demandLine(ground, id),
          ],
  }
}

function touchesAny({ layout }: Ground, id: string, nodes: string[]): boolean {
  const link = layout.links.get(id)
  return nodes.some((node) => node === link?.a || node === link?.b)
}

/** Where both kinds of backup share a link, they run side by side. */
function backups({ routes }: WhatIf, width: (wavelengths: number) => number): Band[] {
  const taken = (fate: Fate) =>
    flows(routes.filter((route) => route.fate === fate).map((route) => ({ path: route.backup, units: route.count })))
  const all = (['REROUTED', 'RELOCATED'] as const).flatMap((fate) => taken(fate).map((flow) => ({ ...flow, fate })))
  const byLink = groupBy(all, (flow) => flow.link)
  return all.map(({ link, from, units, fate }) => {
    const thick = Math.max(1.8, width(units))
    const others = (byLink.get(link) ?? []).filter((flow) => flow.fate !== fate || flow.from !== from)
    const side = fate === 'RELOCATED' && others.some((flow) => flow.from === from) ? -1 : 1
    return {
      link,
      from,
      tone: FATE_TONES[fate],
      width: thick,

      shift: others.length > 0 ? (side * thick) / 2 : 0,
    }
  })
}

function siteMarkers({ sites, routes }: WhatIf): Marker[] {
  const most = largest(sites, ({ load, capacity }) => Math.max(load, capacity))
  return sites.map((site) => {
    const arrived = sum(
      routes.filter(({ fate, backup }) => fate === 'RELOCATED' && backup?.site === site.site),
      (route) => route.count,
    )
    return {
      ...siteMarker(site.site, most, ['capacity', site.capacity], [overloaded(site) ? 'failed' : 'working', site.load]),
      ring: arrived > 0 ? 'relocated' : undefined,
      note: site.down
        ? 'down'
        : `${number(site.load)}/${number(site.capacity)}${arrived > 0 ? ` (${signed(arrived)})` : ''}`,
    }
  })
}
