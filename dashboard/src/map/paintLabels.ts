import type { Palette } from './canvas'
import type { Frame } from './frame'
import { distance, type Point, pointAlong } from './geometry'
import { boxAround, freeAngles, type Label, placeLabels, spotsAround } from './labels'
import { type Layout, WORLD } from './layout'
import type { Marker, Scene } from './scene'
import { stretches } from './seam'

interface Line {
  text: string
  style: keyof typeof STYLES
}
interface Text extends Label {
  lines: Line[]
  node?: Point
}

const STYLES = {
  site: { font: '650 13px', tone: 'text' },
  source: { font: '480 11.5px', tone: 'text' },
  figure: { font: '600 10.5px', tone: 'muted' },
}
const LINE_HEIGHT = 13
const PADDING = 7
const LONGEST_NAME = 26
const SHORTEST_LABELLED_LINK = 48
const SHARES_ALONG_LINK = [0.5, 0.36, 0.64]
/** More labels than one to this many square pixels hide the network. */
const AREA_PER_LABEL = 6500

const widths = new Map<string, number>()
const anglesByLayout = new WeakMap<Layout, Map<string, number[]>>()

export function paintLabels(pen: CanvasRenderingContext2D, frame: Frame, scene: Scene, palette: Palette) {
  let styleInUse: Line['style'] | undefined
  function use(style: Line['style']) {
    if (style !== styleInUse) pen.font = `${STYLES[style].font} ${palette('font')}`
    styleInUse = style
  }
  function widthOf({ text, style }: Line): number {
    const key = `${style} ${text}`
    if (!widths.has(key)) {
      use(style)
      widths.set(key, pen.measureText(text).width)
    }
    return widths.get(key) ?? 0
  }
  const block = (lines: Line[]) => ({
    lines,
    width: Math.max(...lines.map(widthOf)) + PADDING,
    height: lines.length * LINE_HEIGHT + 2,
  })

  const visible = scene.markers.flatMap((marker) => {
    const centre = frame.node(marker.node)
    const radius = marker.exposed ? 9 : frame.markerRadius(marker) + (marker.ring ? 3 : 0)
    return centre && frame.shows(centre) ? [{ marker, centre, radius }] : []
  })
  const angles = labelAngles(frame.layout)
  const sites = visible.filter(({ marker }) => marker.shape === 'site')
  // The name of a source that a site all but covers would be read as the site's.
  const standsApart = ({ marker, centre }: (typeof visible)[number]) =>
    marker.shape === 'site' || sites.every((site) => distance(site.centre, centre) > site.radius + 7)
  const names = visible
    .filter(standsApart)
    .toSorted((a, b) => importance(b.marker) - importance(a.marker))
    .slice(0, Math.max(40, (frame.room * frame.size.width * frame.size.height) / AREA_PER_LABEL))
    .map(({ marker, centre, radius }): Text => {
      const text = block(linesOf(marker))
      return { ...text, node: centre, spots: spotsAround(centre, radius + 2, angles.get(marker.node) ?? [], text) }
    })
  const figures = (frame.room < 0.8 ? [] : scene.linkLabels).flatMap(({ link, text }): Text[] => {
    const way = frame.link(link)
    if (!way || !frame.shows(way.middle) || distance(way.a, way.b) < SHORTEST_LABELLED_LINK) return []
    return [{ ...block([{ text, style: 'figure' }]), spots: SHARES_ALONG_LINK.map((share) => pointAlong(way, share)) }]
  })
  // On a crowded map, names may cover the dots of sources, or none would find room.
  const obstacles = (frame.room > 0.6 ? visible : sites).map(({ centre, radius }) =>
    boxAround(centre, radius * Math.SQRT1_2),
  )
  for (const target of scene.crossed) {
    const point = target.kind === 'link' && frame.position(target)
    if (point) obstacles.push(boxAround(point, 10))
  }

  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  for (const { label, centre } of placeLabels([...names, ...figures], obstacles, frame.size)) {
    // Lines lean towards their node, so that a short name stays beside it.
    const lean = label.node ? Math.sign(Math.round(label.node.x - centre.x)) : 0
    label.lines.forEach((line, row) => {
      const width = widthOf(line) + PADDING
      const x = centre.x + (lean * (label.width - width)) / 2
      const y = centre.y + (row - (label.lines.length - 1) / 2) * LINE_HEIGHT
      pen.fillStyle = palette('land')
      pen.globalAlpha = 0.92
      pen.beginPath()
      pen.roundRect(x - width / 2 + 1, y - LINE_HEIGHT / 2, width - 2, LINE_HEIGHT, 4)
      pen.fill()
      pen.globalAlpha = 1
      use(line.style)
      pen.fillStyle = palette(STYLES[line.style].tone)
      pen.fillText(line.text, x, y + 0.5)
    })
  }
}

function linesOf({ node, shape, note }: Marker): Line[] {
  const name: Line = { text: node.length > LONGEST_NAME ? `${node.slice(0, LONGEST_NAME - 1)}…` : node, style: shape }
  return note ? [name, { text: note, style: 'figure' }] : [name]
}

function importance({ shape, ring, exposed, layers }: Marker): number {
  return (shape === 'site' ? 400 : 0) + (ring ? 200 : 0) + (exposed ? 100 : 0) + (layers[0]?.radius ?? 0)
}

function labelAngles(layout: Layout): Map<string, number[]> {
  const known = anglesByLayout.get(layout)
  if (known) return known
  const linkAngles = new Map([...layout.nodes.keys()].map((id): [string, number[]] => [id, []]))
  for (const link of layout.links.values()) {
    const [a, b] = [layout.nodes.get(link.a), layout.nodes.get(link.b)]
    if (!a || !b) continue
    const [start, end] = stretches(a, b, layout.seam)[0] ?? [a, b]
    linkAngles.get(link.a)?.push(Math.atan2(end.y - start.y, end.x - start.x))
    linkAngles.get(link.b)?.push(Math.atan2(start.y - end.y, start.x - end.x))
  }
  const near = WORLD / Math.sqrt(layout.nodes.size) / 1.6
  for (const [id, a] of layout.nodes) {
    // A name between two close nodes could belong to either.
    const close = [...layout.nodes.values()].filter(
      (b) => b !== a && Math.abs(b.x - a.x) < near && Math.abs(b.y - a.y) < near,
    )
    linkAngles.get(id)?.push(...close.map((b) => Math.atan2(b.y - a.y, b.x - a.x)))
  }
  const angles = new Map([...linkAngles].map(([id, taken]) => [id, freeAngles(taken)]))
  anglesByLayout.set(layout, angles)
  return angles
}
