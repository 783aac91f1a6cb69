import { expect, test } from 'vitest'
import { hoursToCover, spanOf } from './receipt'

const at = (hour: number) => new Date(Date.UTC(2026, 0, 5, hour)).toISOString()
const file = (first: number, last: number) => ({ from: at(first), to: at(last) })

test('only a drop with several times has a span', () => {
  expect(spanOf([file(3, 3), file(3, 3), { from: null, to: null }])).toBeUndefined()
  expect(spanOf([file(5, 5), file(3, 3)])).toEqual({ from: Date.parse(at(3)), to: Date.parse(at(5)) })
})

test('the window reaches from the newest snapshot of the network to before the first of the drop', () => {
  const span = { from: Date.parse(at(0)), to: Date.parse(at(24)) }
  expect([undefined, at(2), at(48)].map((newest) => hoursToCover(span, newest))).toEqual([25, 25, 49])
})
