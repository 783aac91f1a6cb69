import type { Headroom } from '@/api/schema'
import { expect, test } from 'vitest'
import { growthFigures } from './verdict'

const figures = (verdict: Headroom['verdict'], growth: number | null, growthLimit: number | null) =>
  growthFigures({ scenario: '1L-reloc', verdict, growth, growthLimit, bottlenecks: [], note: '' })

test('rounding never claims more room than was found, or a tighter limit than was proven', () => {
  expect(figures('carried', 0.1299, 0.1301)).toEqual({ 'Can grow by': '12.9%', 'Proven limit of growth': '13.1%' })
  expect(figures('not-carried', -0.2001, -0.1999)).toEqual({
    'Fits if it shrinks by': '20.1%',
    'Must shrink by at least': '19.9%',
  })
})

test('only demand that is carried can be without a limit', () => {
  expect(figures('carried', null, null)).toEqual({ 'Can grow by': 'No limit' })
  expect(figures('unknown', null, null)).toEqual({})
})
