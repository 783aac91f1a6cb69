import type { Palette } from './canvas'
import type { Frame } from './frame'
import { curve, type Curve, distance, type Point } from './geometry'
import { circlesTheGlobe } from './layout'
import { paintLabels } from './paintLabels'
import type { Band, Marker, Scene, Target } from './scene'

type Pen = CanvasRenderingContext2D

/** Draws the topology and a scene over it. `lit` are the targets that are selected or pointed at. */
export function paint(pen: Pen, frame: Frame, scene: Scene, lit: Target[], palette: Palette) {
  const ink = new Ink(pen, frame, palette)
  if (circlesTheGlobe(frame.layout)) ink.seam()
  lit.forEach((target) => ink.glow(target, scene))
  const banded = new Set(scene.bands.map(({ link }) => link))
  for (const { id, candidate } of frame.layout.links.values())
    if (!banded.has(id)) ink.line(frame.curves(id), 'idle', 1.2, candidate)
  scene.bands.forEach((band) => ink.band(band))
  scene.bands.forEach((band) => ink.arrow(band))
  for (const { from, to } of scene.newLinks) {
    const arcs = frame.between(from, to).map(([a, b]) => curve(a, b, distance(a, b) / 7))
    ink.line(arcs, 'suggested', 3, true)
  }
  scene.markers.filter((marker) => marker.shape === 'source').forEach((marker) => ink.marker(marker))
  scene.markers.filter((marker) => marker.shape === 'site').forEach((marker) => ink.marker(marker))
  scene.markers.filter((marker) => marker.exposed).forEach((marker) => ink.warning(marker))
  paintLabels(pen, frame, scene, palette)
  scene.crossed.forEach((target) => ink.cross(frame.position(target)))
}

class Ink {
  constructor(
    private readonly pen: Pen,
    private readonly frame: Frame,
    private readonly palette: Palette,
  ) {}

  line(ways: Curve[], tone: string, width: number, dashed = false) {
    if (width <= 0 || ways.every((way) => this.offMap(way))) return
    const { pen } = this
    pen.beginPath()
    for (const way of ways) {
      pen.moveTo(way.a.x, way.a.y)
      if (distance(way.control, way.middle) < 0.1) pen.lineTo(way.b.x, way.b.y)
      else pen.quadraticCurveTo(way.control.x, way.control.y, way.b.x, way.b.y)
    }
    if (dashed) pen.setLineDash([6, 4])
    this.stroke(tone, width)
    if (dashed) pen.setLineDash([])
  }

  seam() {
    const { layout, origin, scale, size } = this.frame
    const edges = layout.seam ? [layout.seam.west, layout.seam.east].map((x) => origin.x + x * scale) : []
    this.line(
      edges.map((x) => curve({ x, y: 0 }, { x, y: size.height }, 0)),
      'capacity',
      1.5,
    )
  }

  band({ link, from, shift, tone, width, dashed }: Band) {
    if (width > 0) this.line(this.frame.curves(link, from, shift), tone, width * this.frame.bandScale, dashed)
  }

  arrow({ link, from, shift, tone, width }: Band) {
    const way = from === undefined ? undefined : this.frame.link(link, from, shift)
    // On a crowded map only the larger flows get one.
    if (!way || distance(way.a, way.b) < 18 || (this.frame.room < 0.8 && width < 2)) return
    const size = 3 + ((width + 4) * this.frame.bandScale) / 2
    const { pen } = this
    pen.save()
    pen.translate(way.middle.x, way.middle.y)
    pen.rotate(Math.atan2(way.b.y - way.a.y, way.b.x - way.a.x))
    // Ahead of the middle, where the link's figure stands.
    pen.translate(distance(way.a, way.b) > 48 ? Math.min(26, distance(way.a, way.b) / 4) : 0, 0)
    this.polygon([
      [size, 0],
      [-size * 0.7, size * 0.85],
      [-size * 0.7, -size * 0.85],
    ])
    this.stroke('land', 1.5)
    this.fill(tone)
    pen.restore()
  }

  marker(marker: Marker) {
    const centre = this.frame.node(marker.node)
    if (!centre || !this.frame.shows(centre, 30)) return
    const outer = this.frame.markerRadius(marker)
    this.shape(marker, centre, outer + 1)
    this.fill('land')
    marker.layers.forEach(({ tone, radius }, index) => {
      this.shape(marker, centre, index === 0 ? outer : radius * this.frame.markerScale(marker))
      this.fill(tone)
    })
    if (marker.ring) {
      this.shape(marker, centre, outer + 3)
      this.stroke(marker.ring, 2.2)
    }
  }

  cross(centre: Point | undefined) {
    if (!centre) return
    const { pen } = this
    const radius = 9 * Math.sqrt(this.frame.room)
    this.circle(centre, radius)
    this.stroke('land', 3)
    this.fill('failed')
    pen.beginPath()
    for (const side of [-0.4 * radius, 0.4 * radius]) {
      pen.moveTo(centre.x - 0.4 * radius, centre.y + side)
      pen.lineTo(centre.x + 0.4 * radius, centre.y - side)
    }
    this.stroke('land', 2)
  }

  glow(target: Target, scene: Scene) {
    this.pen.globalAlpha = 0.22
    if (target.kind === 'link') {
      const bands = scene.bands.filter(({ link }) => link === target.id)
      const widest = Math.max(0, ...bands.map(({ width, shift = 0 }) => width + 2 * Math.abs(shift)))
      this.line(this.frame.curves(target.id), 'text', widest * this.frame.bandScale + 11)
    } else {
      const marker = scene.markers.find(({ node }) => node === target.id)
      const centre = this.frame.node(target.id)
      if (marker && centre) {
        this.shape(marker, centre, this.frame.markerRadius(marker) + 8)
        this.fill('text')
      }
    }
    this.pen.globalAlpha = 1
  }

  warning({ node }: Marker) {
    const centre = this.frame.node(node)
    if (!centre) return
    const { pen } = this
    pen.save()
    pen.translate(centre.x, centre.y)
    pen.scale(Math.sqrt(this.frame.room), Math.sqrt(this.frame.room))
    this.polygon([
      [0, -10],
      [9.5, 7],
      [-9.5, 7],
    ])
    this.stroke('land', 3)
    this.fill('failed')
    pen.fillStyle = this.palette('land')
    pen.fillRect(-1, -4, 2, 5.5)
    pen.fillRect(-1, 3, 2, 2)
    pen.restore()
  }

  private shape({ shape }: Marker, centre: Point, radius: number) {
    if (shape === 'source') return this.circle(centre, radius)
    this.pen.beginPath()
    this.pen.roundRect(centre.x - radius, centre.y - radius, 2 * radius, 2 * radius, radius / 4)
  }

  private circle({ x, y }: Point, radius: number) {
    this.pen.beginPath()
    this.pen.arc(x, y, radius, 0, 2 * Math.PI)
  }

  private polygon(corners: [number, number][]) {
    this.pen.beginPath()
    corners.forEach(([x, y]) => this.pen.lineTo(x, y))
    this.pen.closePath()
  }

  private stroke(tone: string, width: number) {
    this.pen.strokeStyle = this.palette(tone)
    this.pen.lineWidth = width
    this.pen.stroke()
  }

  private fill(tone: string) {
    this.pen.fillStyle = this.palette(tone)
    this.pen.fill()
  }

  private offMap({ a, b }: Curve): boolean {
    const { width, height } = this.frame.size
    const margin = 40
    return (
      Math.max(a.x, b.x) < -margin ||
      Math.max(a.y, b.y) < -margin ||
      Math.min(a.x, b.x) > width + margin ||
      Math.min(a.y, b.y) > height + margin
    )
  }
}
