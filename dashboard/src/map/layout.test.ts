import { sum } from '@/collections'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fitted, Frame } from './frame'
import { distance, type Point } from './geometry'
import { layOut } from './layout'
import type { Topology } from './topology'

const SIZE = { width: 900, height: 600 }

function frameOf(topology: Topology): Frame {
  const layout = layOut(topology)
  return new Frame(layout, SIZE, fitted(layout))
}

function must<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('not on the map')
  return value
}

const coordinate = (limit: number) => fc.option(fc.integer({ min: -limit, max: limit }))
const topologies = fc
  .array(fc.record({ lon: coordinate(360), lat: coordinate(90), x: coordinate(3), y: coordinate(1e9) }), {
    minLength: 1,
    maxLength: 12,
  })
  .chain((places) =>
    fc.array(fc.tuple(fc.nat(places.length - 1), fc.nat(places.length - 1)), { maxLength: 20 }).map((pairs) => ({
      nodes: places.map((place, index) => ({ id: `n${index}`, ...place })),
      links: pairs.filter(([a, b]) => a !== b).map(([a, b], index) => ({ id: `l${index}`, a: `n${a}`, b: `n${b}` })),
    })),
  )

describe('layout', () => {
  test('shows every node, whatever coordinates are missing, repeated or at the poles', () => {
    fc.assert(
      fc.property(topologies, (topology) => {
        const frame = frameOf(topology)
        for (const { id } of topology.nodes) expect(frame.shows(must(frame.node(id)))).toBe(true)
      }),
      { seed: 1, numRuns: 200 },
    )
  })

  test('puts north up and east right, also across the date line', () => {
    const nodes = [
      { id: 'Tokyo', lon: 139.7, lat: 35.7 },
      { id: 'Seattle', lon: -122.3, lat: 47.6 },
    ]
    const frame = frameOf({ nodes, links: [] })
    const [tokyo, seattle] = [must(frame.node('Tokyo')), must(frame.node('Seattle'))]
    expect(seattle.x).toBeGreaterThan(tokyo.x)
    expect(seattle.y).toBeLessThan(tokyo.y)
  })

  test('draws a link across the seam the short way, in two stretches that both answer a click', () => {
    const nodes = [
      { id: 'Seattle', lon: -122.3, lat: 47.6 },
      { id: 'London', lon: -0.1, lat: 51.5 },
      { id: 'Boston', lon: -71.1, lat: 42.4 },
      { id: 'Mumbai', lon: 72.9, lat: 19.1 },
      { id: 'Tokyo', lon: 139.7, lat: 35.7 },
    ]
    const links = [
      { id: 'pacific', a: 'Tokyo', b: 'Seattle' },
      { id: 'atlantic', a: 'Boston', b: 'London' },
    ]
    const frame = frameOf({ nodes, links })
    const degrees = (id: string) => sum(frame.curves(id), ({ a, b }) => b.x - a.x)
    const [out, back] = frame.curves('pacific')

    expect(frame.curves('atlantic')).toHaveLength(1)
    expect(degrees('pacific') / degrees('atlantic')).toBeCloseTo(98 / 71)
    expect(must(out).b.y).toBeCloseTo(must(back).a.y)
    for (const { a, b, middle } of [must(out), must(back)]) {
      expect(frame.shows(a) && frame.shows(b)).toBe(true)
      expect(frame.targetAt(middle, [])).toEqual({ kind: 'link', id: 'pacific' })
    }
    expect(frame.curves('pacific', 'Seattle').every(({ a, b }) => b.x < a.x)).toBe(true)
  })

  test('unfolds a grid that has no coordinates', () => {
    const side = 12
    const cells = Array.from({ length: side * side }, (_, index) => index)
    const link = (a: number, b: number) => ({ id: `${a}-${b}`, a: `${a}`, b: `${b}` })
    const links = cells.flatMap((cell) => [
      ...(cell % side > 0 ? [link(cell - 1, cell)] : []),
      ...(cell >= side ? [link(cell - side, cell)] : []),
    ])
    const { nodes } = layOut({ nodes: cells.map((cell) => ({ id: `${cell}` })), links })
    const ends = links.map(({ a, b }) => [must(nodes.get(a)), must(nodes.get(b))] as const)
    const turn = (a: Point, b: Point, c: Point) => (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)
    const crossed = ends.filter(([a, b]) =>
      ends.some(([c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0),
    )
    expect(crossed).toHaveLength(0)
  })

  test('draws parallel links apart, whichever way they are written, and lets each be clicked', () => {
    const links = [
      { id: 'one', a: 'A', b: 'B' },
      { id: 'two', a: 'B', b: 'A' },
      { id: 'three', a: 'B', b: 'A' },
    ]
    const frame = frameOf({
      nodes: [
        { id: 'A', x: 0, y: 0 },
        { id: 'B', x: 1, y: 0 },
      ],
      links,
    })
    for (const { id } of links) {
      const { middle } = must(frame.link(id))
      expect(frame.targetAt(middle, [])).toEqual({ kind: 'link', id })
      expect(
        distance(middle, must(frame.link(id, 'A')).middle) + distance(middle, must(frame.link(id, 'B')).middle),
      ).toBeCloseTo(0)
    }
  })

  test('leads the arrow keys from a node over its link to the next node', () => {
    const frame = frameOf({
      nodes: [
        { id: 'A', x: 0, y: 0 },
        { id: 'B', x: 1, y: 0 },
      ],
      links: [{ id: 'L', a: 'A', b: 'B' }],
    })
    const east = { x: 1, y: 0 }
    expect(frame.step({ kind: 'node', id: 'A' }, east)).toEqual({ kind: 'link', id: 'L' })
    expect(frame.step({ kind: 'link', id: 'L' }, east)).toEqual({ kind: 'node', id: 'B' })
    expect(frame.step({ kind: 'node', id: 'B' }, east)).toBeUndefined()
  })
})
