import type { Filling } from '@/api/schema'
import { largest } from '@/collections'
import { number } from '@/format'
import type { Layout } from '@/map/layout'
import { type Band, bandWidth, emptyScene, type LegendEntry, type Scene, type Target, type Tone } from '@/map/scene'
import { siteMarker } from './basics'
import { withDots } from './topology'

const SLIMMER = 0.7
const AT_MAXIMUM: LegendEntry = { symbol: 'band', tone: 'failed', text: 'At its maximum' }

export const yearName = (year: number) => (year === 0 ? 'Today' : `Year ${year}`)

export const isAt = ({ link, site }: Filling, { kind, id }: Target) => (kind === 'link' ? link : site) === id

const hasCome = (when: number | null | undefined, year: number) => when != null && when <= year

function toneOf({ atMaximumIn, extendedIn }: Filling, year: number): Tone {
  if (hasCome(atMaximumIn, year)) return 'failed'
  return extendedIn.includes(year) ? 'spare' : 'working'
}

function labelOf({ atMaximumIn, fullIn }: Filling, year: number): string | undefined {
  if (hasCome(atMaximumIn, year)) return 'at maximum'
  return fullIn == null ? undefined : `full: ${yearName(fullIn).toLowerCase()}`
}

/** One year of a study: each place's load, whether room is bought there, and when it fills up. */
export function growthScene(layout: Layout, fills: Filling[], year: number): Scene {
  const loadOf = ({ loads }: Filling) => loads[year] ?? 0
  // One scale for all years, so that stepping through them shows the growth.
  const most = (some: Filling[]) => largest(some, ({ loads }) => Math.max(...loads))
  const links = fills.flatMap((fill) => (fill.link != null && loadOf(fill) > 0 ? { ...fill, link: fill.link } : []))
  const sites = fills.flatMap((fill) => (fill.site == null ? [] : { ...fill, site: fill.site }))
  const [widest, mostServers] = [most(fills.filter(({ link }) => link != null)), most(sites)]
  return {
    ...emptyScene(),
    bands: links.map((fill): Band => ({
      link: fill.link,
      tone: toneOf(fill, year),
      width: SLIMMER * bandWidth(loadOf(fill), widest),
    })),
    markers: withDots(
      layout,
      sites.map((fill) => ({
        ...siteMarker(fill.site, mostServers, [toneOf(fill, year), loadOf(fill)]),
        note: labelOf(fill, year),
      })),
    ),
    linkLabels: links.flatMap((fill) => {
      const text = labelOf(fill, year)
      return text ? { link: fill.link, text } : []
    }),
    legend: [
      { symbol: 'band', tone: 'working', text: 'Has room' },
      { symbol: 'band', tone: 'spare', text: 'Room is bought this year' },
      ...(fills.some(({ atMaximumIn }) => atMaximumIn != null) ? [AT_MAXIMUM] : []),
    ],
    scale: `Width: wavelengths on the busier fibre, up to ${number(widest)}. Labels: the year that it first fills up`,
    describe(target) {
      const fill = fills.find((one) => isAt(one, target))
      if (!fill) return []
      return [
        `${yearName(year)}: ${number(loadOf(fill))} of ${number(fill.rooms[year])}`,
        ...(fill.extendedIn.includes(year) ? ['Room is bought this year'] : []),
        fill.fullIn == null ? 'Does not fill up' : `First full: ${yearName(fill.fullIn).toLowerCase()}`,
      ]
    },
  }
}
