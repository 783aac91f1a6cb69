import type { MomentItem } from '@/api/schema'
import { expect, test } from 'vitest'
import { chosenMoment, nearestMoment } from './moments'

const at = (hour: number, leftOut = false): MomentItem => ({
  id: `t${hour}`,
  time: `2026-01-05T0${hour}:00:00Z`,
  snapshots: 1,
  units: 1,
  leftOut,
  sizes: 0,
})
const MOMENTS = [at(1), at(2, true), at(5)]

test('a moment that is left out or unknown gives way to the usual one', () => {
  const byId = new Map(MOMENTS.map((moment) => [moment.id, moment]))
  const chosen = ['t1', 't2', 'gone', undefined].map((wanted) => chosenMoment(byId, wanted, 't5')?.id)
  expect(chosen).toEqual(['t1', 't5', 't5', 't5'])
})

test('a time leads to the nearest moment that is carried', () => {
  const found = ['00:00', '02:00', '03:01', '23:00'].map((clock) =>
    nearestMoment(MOMENTS, Date.parse(`2026-01-05T${clock}Z`)),
  )
  expect(found.map((moment) => moment?.id)).toEqual(['t1', 't1', 't5', 't5'])
})
