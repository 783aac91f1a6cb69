import type { BillLine, BillOfMaterials, Fill } from '@/api/schema'
import { groupBy, largest } from '@/collections'
import { number } from '@/format'
import { type Band, bandWidth, emptyScene, type LegendEntry, type Scene, type Target } from '@/map/scene'
import { fillText, itemName } from '@/plans/bill'
import { type Ground, legendOn, siteMarker, SOURCE_LEGEND, withSources } from './basics'

const NARROWEST_MODULES = 5
/** Most links have about the same room, so at full width the bands would hide the network. */
const SLIMMER = 0.55
const PLAIN_LINK = 2.5
const NEW_LINK_BORDER = 5

const toneOf = ({ share }: Fill) => (share < 0.5 ? 'spare' : 'working')
const label = ({ share }: Fill) => `${Math.floor(100 * share + 1e-9)}%`

export const linesAt = ({ lines }: BillOfMaterials, { kind, id }: Target) =>
  lines.filter((line) => (kind === 'link' ? line.link : line.node) === id)

/** All modules of one place share one fill. */
const fillsBy = (lines: BillLine[], place: 'link' | 'node') =>
  new Map(lines.flatMap(({ [place]: id, fill }) => (id != null && fill ? [[id, fill]] : [])))

/** How full the modules are, and which candidate links are built. */
export function fillScene(ground: Ground, bill: BillOfMaterials, sites: string[]): Scene {
  const [onLinks, atSites] = [fillsBy(bill.lines, 'link'), fillsBy(bill.lines, 'node')]
  const widest = largest([...onLinks.values()], ({ room }) => room)
  const mostServers = largest([...atSites.values()], ({ room }) => room)
  const built = new Set(bill.candidates.filter((candidate) => candidate.built).map(({ link }) => link))
  const equipped = [...groupBy(bill.lines, ({ link }) => link ?? '').keys()].filter((id) => ground.layout.links.has(id))

  function bandsOf(link: string): Band[] {
    const fill = onLinks.get(link)
    const width = fill ? Math.max(NARROWEST_MODULES, SLIMMER * bandWidth(fill.room, widest)) : PLAIN_LINK
    const border: Band[] = built.has(link) ? [{ link, tone: 'suggested', width: width + NEW_LINK_BORDER }] : []
    if (!fill) return [...border, { link, tone: 'load', width }]
    const used = width * fill.share
    return [
      ...border,
      { link, tone: 'capacity', width },
      { link, tone: toneOf(fill), width: used, shift: (used - width) / 2 },
    ]
  }

  const markers = sites.map((site) => {
    const fill = atSites.get(site)
    if (!fill) return siteMarker(site, 1, ['load', 0])
    return {
      ...siteMarker(site, mostServers, ['capacity', fill.room], [toneOf(fill), fill.load]),
      note: `${label(fill)} full`,
    }
  })
  const hasModules = onLinks.size + atSites.size > 0
  const legend: [shown: boolean, LegendEntry][] = [
    [hasModules, { symbol: 'band', tone: 'working', text: 'In use, at least half full' }],
    [hasModules, { symbol: 'band', tone: 'spare', text: 'In use, under half full' }],
    [hasModules, { symbol: 'band', tone: 'capacity', text: 'Free room in modules' }],
    [equipped.length > onLinks.size, { symbol: 'band', tone: 'load', text: 'Without modules' }],
    [built.size > 0, { symbol: 'band', tone: 'suggested', text: 'New link, built' }],
    [built.size < bill.candidates.length, { symbol: 'dashed', tone: 'idle', text: 'Candidate, not worth building' }],
    [true, { symbol: 'site', tone: atSites.size > 0 ? 'working' : 'load', text: 'Site' }],
    [true, SOURCE_LEGEND],
  ]
  return {
    ...emptyScene(),
    bands: equipped.flatMap(bandsOf),
    markers: withSources(ground, markers),
    linkLabels: equipped.flatMap((link) => {
      const fill = onLinks.get(link)
      const text = [built.has(link) && 'new', fill && label(fill)].filter(Boolean).join(', ')
      return text ? [{ link, text }] : []
    }),
    legend: legendOn(
      ground,
      legend.flatMap(([shown, entry]) => (shown ? [entry] : [])),
    ),
    scale: onLinks.size > 0 ? `Width: room in each direction, up to ${number(widest)}` : undefined,
    describe(target) {
      const fill = (target.kind === 'link' ? onLinks : atSites).get(target.id)
      const lines = linesAt(bill, target).map(
        (line) =>
          `${itemName(line)}: ${number(line.bought)} to buy${line.installed ? `, ${number(line.installed)} installed` : ''}`,
      )
      if (lines.length > 0) return fill ? [`Filled to ${fillText(fill)}`, ...lines] : lines
      const unbuilt = target.kind === 'link' && bill.candidates.some(({ link }) => link === target.id)
      return [unbuilt ? 'Not worth building in this plan' : 'Nothing to buy']
    },
  }
}
