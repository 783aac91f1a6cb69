import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boxAround, freeAngles, placeLabels, spotsAround } from './labels'

const MAP = { width: 400, height: 300 }
const label = fc
  .record({
    anchor: fc.record({ x: fc.nat(MAP.width), y: fc.nat(MAP.height) }),
    width: fc.integer({ min: 10, max: 120 }),
    height: fc.constant(15),

    angles: fc.array(fc.integer({ min: -3, max: 3 }), { maxLength: 4 }).map(freeAngles),
  })
  .map((drawn) => ({ ...drawn, spots: spotsAround(drawn.anchor, 6, drawn.angles, drawn) }))

test('no label covers another, a node or the edge of the map', () => {
  fc.assert(
    fc.property(fc.array(label, { maxLength: 60, size: 'max' }), (labels) => {
      const nodes = labels.map(({ anchor }) => boxAround(anchor, 5))
      const boxes = placeLabels(labels, nodes, MAP).map(({ label, centre }) =>
        boxAround(centre, label.width / 2, label.height / 2),
      )
      for (const box of boxes) {
        const covered = [...boxes, ...nodes].filter(
          (other) =>
            other !== box &&
            other.minX < box.maxX &&
            box.minX < other.maxX &&
            other.minY < box.maxY &&
            box.minY < other.maxY,
        )
        expect(covered).toEqual([])
        expect(Math.min(box.minX, box.minY, MAP.width - box.maxX, MAP.height - box.maxY)).toBeGreaterThanOrEqual(0)
      }
    }),
    { seed: 1 },
  )
})

test('a label goes to the side that has no link', () => {
  const eastOfNode = 0
  const [best] = spotsAround({ x: 200, y: 150 }, 6, freeAngles([eastOfNode]), { width: 40, height: 15 })
  expect(best).toEqual({ x: 174, y: 150 })
})
