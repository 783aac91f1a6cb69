import type { Bottleneck } from '@/api/schema'
import { count } from '@/format'
import { type Band, emptyScene, type Scene } from '@/map/scene'
import { type Ground, legendOn, siteMarker, withSources } from './basics'

const WIDTH = 6

export const capacityOf = ({ link, capacity }: Bottleneck) => count(capacity, link == null ? 'server' : 'wavelength')

/** The fibres and sites that fill up first, on the bare network. */
export function bottleneckScene(ground: Ground, sites: string[], bottlenecks: Bottleneck[]): Scene {
  const fibres = bottlenecks.flatMap(({ link, node }) => (link == null ? [] : [{ link, from: node }]))
  const fullSite = (id: string) => bottlenecks.find(({ link, node }) => link == null && node === id)
  const markers = sites.map((site) => {
    const full = fullSite(site)
    return full ? { ...siteMarker(site, 2, ['added', 1]), note: 'fills up' } : siteMarker(site, 1, ['node', 0])
  })
  return {
    ...emptyScene(),
    bands: fibres.map((fibre): Band => {
      const bothWays = fibres.some(({ link, from }) => link === fibre.link && from !== fibre.from)
      return { ...fibre, tone: 'added', width: WIDTH, shift: bothWays ? WIDTH / 2 + 1 : 0 }
    }),
    markers: withSources({ ...ground, demand: new Map() }, markers),
    legend: legendOn(ground, [
      { symbol: 'band', tone: 'added', text: 'Fibre that fills up, in the arrow’s direction' },
      { symbol: 'site', tone: 'added', text: 'Site that fills up' },
      { symbol: 'site', tone: 'node', text: 'Other site' },
    ]),
    describe: ({ kind, id }) =>
      bottlenecks
        .filter(({ link, node }) => (kind === 'link' ? link === id : link == null && node === id))
        .map((full) => `Fills its ${capacityOf(full)}${full.link == null ? '' : ` from ${full.node}`}`),
  }
}
