import type { DowntimeCause } from '@/api/schema'
import { minutes } from '@/availability/figures'
import { largest } from '@/collections'
import { type Band, bandWidth, emptyScene, type Marker, type Scene } from '@/map/scene'
import { parseFailure } from '@/plans/names'
import { type Ground, legendOn, siteMarker, withSources } from './basics'

/** The single failures that cause most downtime, on the bare network. Risk groups have no one place, and are left out. */
export function downtimeScene(ground: Ground, sites: string[], causes: DowntimeCause[]): Scene {
  const placed = causes.map((cause) => ({ ...parseFailure(cause.failures[0] ?? ''), down: cause.minutes }))
  const most = largest(placed, ({ down }) => down) || 1
  const ofKind = (wanted: string) => placed.filter(({ kind }) => kind === wanted)
  const label = (down: number) => `${minutes(down)} min`
  const markers = sites.map((site): Marker => {
    const cause = ofKind('site').find(({ id }) => id === site)
    return cause
      ? { ...siteMarker(site, 1, ['failed', cause.down / most]), note: label(cause.down) }
      : siteMarker(site, 1, ['node', 0])
  })
  return {
    ...emptyScene(),
    bands: ofKind('link').map(({ id, down }): Band => ({ link: id, tone: 'failed', width: bandWidth(down / most, 1) })),
    linkLabels: ofKind('link').map(({ id, down }) => ({ link: id, text: minutes(down) })),
    markers: withSources(ground, markers, (node) =>
      ofKind('node').some(({ id }) => id === node) ? { ring: 'failed' } : {},
    ),
    legend: legendOn(ground, [
      { symbol: 'band', tone: 'failed', text: 'Link among the worst causes' },
      { symbol: 'site', tone: 'failed', text: 'Site among them' },
    ]),
    scale: `Figures: minutes a year that it costs the mean unit${ofKind('node').length > 0 ? '. Rings: nodes among them' : ''}`,
    describe: (target) =>
      placed
        .filter(({ kind, id }) => id === target.id && (kind === 'site' ? 'node' : kind) === target.kind)
        .map(({ kind, down }) => `Failures of this ${kind} cause ${label(down)} a year`),
  }
}
