import fc from 'fast-check'
import { expect, test } from 'vitest'
import { freeNetworkId } from './freeId'

test('follows the file name', () => {
  expect(freeNetworkId('Réseau 2026 (final).gml', [])).toBe('Reseau-2026-final')
})

test('is valid and free for any file name', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'grapheme', maxLength: 200, size: 'max' }), (name) => {
      const first = freeNetworkId(name, [])
      const second = freeNetworkId(name, [first])
      expect(second).not.toBe(first)
      expect(second).toMatch(/^[A-Za-z0-9][\w-]{0,99}$/)
    }),
    { seed: 1 },
  )
})
