import type { Change, Link } from '@/api/schema'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { applyChanges, type Original } from './apply'
import { addLink, type Edit, pinSites, putGroup, removeLink, scaleDemand, setLink, setSettings } from './edits'
import { inWords } from './words'

const AB: Link = { id: 'L1', a: 'A', b: 'B', cost: 2, installed: 8, installedBack: 4, modules: [] }
const PARENT: Original = {
  topology: {
    name: 'triangle',
    nodes: ['A', 'B', 'C'].map((id) => ({ id, modules: [] })),
    links: [AB, { id: 'B-C', a: 'B', b: 'C', modules: [] }],
    riskGroups: [{ id: 'duct', links: ['L1'], nodes: [], sites: [] }],
  },
  settings: { k: 2, sites: [], candidates: ['A', 'B'], fixedSites: [], alpha: 1, costPerKm: 0.5 },
}

const after = (...edits: Edit[]) => edits.reduce<Change[]>((changes, edit) => edit(changes, PARENT), [])

test('any run of edits to a link shows what was typed, in one change at most', () => {
  const typed = fc.tuple(fc.constantFrom('cost', 'installed', 'max'), fc.constantFrom(null, 2, 8, 9))
  fc.assert(
    fc.property(fc.array(typed), (cells) => {
      const wanted = { ...AB }
      let changes: Change[] = []
      for (const [name, value] of cells) {
        changes = setLink({ ...wanted }, { [name]: value })(changes, PARENT)
        Object.assign(wanted, { [name]: value })
      }
      expect({ max: null, ...applyChanges(PARENT, changes).links.get('L1') }).toEqual({ max: null, ...wanted })
      expect(changes).toHaveLength(wanted.cost === 2 && wanted.installed === 8 && wanted.max == null ? 0 : 1)
    }),
    { seed: 1 },
  )
})

test('a new link gets a free id, and leaves no trace when it is removed', () => {
  const added: Link = { id: 'B-C-2', a: 'B', b: 'C', modules: [] }
  const edits = [
    addLink('B', 'C'),
    setLink(added, { cost: 3 }),
    putGroup('new', { links: ['L1', added.id], nodes: [], sites: [] }),
  ]
  expect(inWords(after(...edits), PARENT)).toEqual([
    'Add link B – C: wavelength price 3',
    'Add risk group new: links A – B, B – C',
  ])
  expect(inWords(after(...edits, removeLink(added)), PARENT)).toEqual(['Add risk group new: links A – B'])
})

test('a change to a link that had this id before is neither applied nor merged', () => {
  const stale: Change = { kind: 'set-link', id: 'L1', set: { a: 'A', b: 'C', max: 1 }, unset: [] }
  const changes = setLink(AB, { cost: 5 })([stale], PARENT)
  expect(changes).toHaveLength(2)
  expect(applyChanges(PARENT, changes).links.get('L1')).toEqual({ ...AB, cost: 5 })
})

test('settings keep only what differs, and pinned sites leave no candidates', () => {
  expect(after(setSettings({ ...PARENT.settings, k: 3, costPerKm: undefined }))).toMatchObject([
    { kind: 'set-sites', set: { k: 3 } },
    { kind: 'set-settings', set: {}, unset: ['costPerKm'] },
  ])
  expect(applyChanges(PARENT, after(pinSites(['C']))).settings).toMatchObject({ k: null, sites: ['C'], candidates: [] })
  expect(after(scaleDemand('A', 2), scaleDemand('A', null), pinSites(['C']), pinSites([]))).toEqual([])
})
