import fc from 'fast-check'
import { expect, test } from 'vitest'
import { errorMinutes, minutesRange, percentUptime } from './figures'

test('an availability shows two digits of what it lacks', () => {
  expect([0.9999123, 0.9999, 0.99, 1].map(percentUptime)).toEqual(['99.9912%', '99.990%', '99.000%', '100%'])
})

test('an availability is never overstated', () => {
  fc.assert(
    fc.property(fc.double({ min: 0, max: 13, noNaN: true }), (nines) => {
      const availability = 1 - 10 ** -nines
      expect(parseFloat(percentUptime(availability)) / 100).toBeLessThanOrEqual(availability + 1e-13)
    }),
    { seed: 1 },
  )
})

test('downtime runs from the high figure to the low, and its error is rounded up', () => {
  expect(minutesRange({ low: 0.99, high: 0.9999 })).toBe('52.6 to 5,256')
  expect(minutesRange({ low: 0.9999, high: 0.9999 })).toBe('52.6')
  expect(errorMinutes(1e-4)).toBe('53')
})
