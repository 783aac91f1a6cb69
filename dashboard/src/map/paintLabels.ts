import type { Frame } from './frame'
import { distance } from './geometry'
import { boxAround, freeAngles, type Label, placeLabels } from './labels'
import type { Layout } from './layout'
import type { Palette } from './paint'
import type { Marker, Scene } from './scene'

interface Text extends Label {
  text: string
  style: keyof typeof FONTS
}

const FONTS = { site: '650 13px', source: '480 11.5px', link: '600 10.5px' }
const LONGEST_NAME = 26
const SHORTEST_LABELLED_LINK = 58
/** More labels than one to this many square pixels hide the network. */
const AREA_PER_LABEL = 6500

const widths = new Map<string, number>()
const anglesByLayout = new WeakMap<Layout, Map<string, number[]>>()

export function paintLabels(pen: CanvasRenderingContext2D, frame: Frame, scene: Scene, palette: Palette) {
  const setFont = (style: Text['style']) => (pen.font = `${FONTS[style]} ${palette('font')}`)
  const measured = (text: string, style: Text['style']) => {
    const key = `${style} ${text}`
    if (!widths.has(key)) {
      setFont(style)
      widths.set(key, pen.measureText(text).width)
    }
    return { text, style, width: (widths.get(key) ?? 0) + 7, height: 15 }
  }

  const visible = scene.markers.flatMap((marker) => {
    const anchor = frame.node(marker.node)
    return anchor && frame.shows(anchor)
      ? [{ marker, anchor, radius: frame.markerRadius(marker) + (marker.ring ? 4 : 0) }]
      : []
  })
  const budget = (frame.size.width * frame.size.height) / AREA_PER_LABEL
  const angles = labelAngles(frame.layout)
  const names = visible
    .toSorted((a, b) => importance(b.marker) - importance(a.marker))
    .slice(0, Math.max(40, budget * frame.room))
    .map(({ marker, anchor, radius }): Text => ({
      ...measured(nameOf(marker), marker.shape),
      anchor,
      clearance: radius + 1,
      angles: angles.get(marker.node) ?? [],
    }))
  const figures = scene.linkLabels.flatMap(({ link, text }): Text[] => {
    const way = frame.link(link)
    if (!way || frame.room < 0.8 || !frame.shows(way.middle) || distance(way.a, way.b) < SHORTEST_LABELLED_LINK)
      return []
    return [{ ...measured(text, 'link'), anchor: way.middle, clearance: 0, angles: [] }]
  })
  // On a crowded map, names may cover the dots of sources, or none would find room.
  const obstacles = visible
    .filter(({ marker }) => frame.room > 0.6 || marker.shape === 'site')
    .map(({ anchor, radius }) => boxAround(anchor, radius))
  for (const target of scene.crossed) {
    const point = target.kind === 'link' && frame.position(target)
    if (point) obstacles.push(boxAround(point, 10))
  }

  pen.textAlign = 'center'
  pen.textBaseline = 'middle'
  pen.lineJoin = 'round'
  for (const { label, centre } of placeLabels([...names, ...figures], obstacles, frame.size)) {
    setFont(label.style)
    pen.fillStyle = palette('land')
    pen.globalAlpha = label.style === 'link' ? 0.95 : 0.78
    pen.beginPath()
    pen.roundRect(centre.x - label.width / 2 + 1, centre.y - 7, label.width - 2, 14, 4)
    pen.fill()
    pen.globalAlpha = 1
    pen.fillStyle = palette(label.style === 'link' ? 'muted' : 'text')
    pen.fillText(label.text, centre.x, centre.y + 0.5)
  }
}

function nameOf({ node, note }: Marker): string {
  const name = node.length > LONGEST_NAME ? `${node.slice(0, LONGEST_NAME - 1)}…` : node
  return note ? `${name} · ${note}` : name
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
    linkAngles.get(link.a)?.push(Math.atan2(b.y - a.y, b.x - a.x))
    linkAngles.get(link.b)?.push(Math.atan2(a.y - b.y, a.x - b.x))
  }
  const angles = new Map([...linkAngles].map(([id, taken]) => [id, freeAngles(taken)]))
  anglesByLayout.set(layout, angles)
  return angles
}
