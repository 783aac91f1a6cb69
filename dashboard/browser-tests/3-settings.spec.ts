import type { Page } from '@playwright/test'
import openapi from '../openapi.json' with { type: 'json' }
import type { NetworkSettings } from '../src/api/schema'
import { expect, expectAccessible, test } from './support/fixtures'

const TRIANGLE = {
  nodes: [
    { id: 'A', lon: 0, lat: 0 },
    { id: 'B', lon: 1, lat: 0 },
    { id: 'C', lon: 0, lat: 1 },
  ],
  links: [
    { a: 'A', b: 'B' },
    { a: 'B', b: 'C' },
    { a: 'C', b: 'A' },
  ],
}

/** A label, with what to type or choose there. A box is ticked or cleared, and null presses a button. */
type Entry = [label: string, input: string | boolean | null]
/** What the server must hold afterwards, and how to enter it. */
type Fields = { [Name in keyof NetworkSettings]?: [saved: unknown, ...entries: Entry[]] }

/** Saved one after the other, since some settings hide others. No value is a default. */
const FORMS: Fields[] = [
  {
    scenarios: [
      ['1L-noreloc', '1L-reloc', '1LS-reloc', 'unprotected'],
      ['No protection', true],
    ],
    k: [2, ['Number of sites (K)', '2']],
    location: ['protected', ['Choose sites that are', 'protected']],
    candidates: [
      ['A', 'B'],
      ['Candidates', 'A'],
      ['Candidates', 'B'],
    ],
    fixedSites: [['A'], ['Fixed sites', 'A']],
    moveThreshold: [0.07, ['Move threshold (%)', '7']],
    alpha: [2.5, ['Server price (alpha)', '2.5']],
    costPerKm: [0.01, ['Wavelength price per km', '0.01']],
    baselineInstalled: [true, ['The baseline is installed', true]],
    planFor: ['percentile', ['Plan for', 'percentile']],
    windowHours: [48, ['Window (hours)', '48']],
    percentile: [90, ['Percentile', '90']],
    headroom: [0.2, ['Headroom (%)', '20']],
    wavelengthGbps: [400, ['Wavelength rate (Gbps)', '400']],
    stableRoutes: [false, ['Keep routes stable', false]],
    unknownNodes: ['skip', ['Unknown nodes', 'skip']],
    aliases: [{ 'a-1': 'A' }, ['New alias', 'a-1'], ['Its node', 'A'], ['Add alias', null]],
    maxWorkingKm: [900, ['Longest working path (km)', '900']],
    maxWorkingMs: [5, ['Longest working path (ms)', '5']],
    maxBackupKm: [1800, ['Longest backup path (km)', '1800']],
    maxBackupMs: [9, ['Longest backup path (ms)', '9']],
    pairs: ['sum', ['Read a matrix as', 'sum']],
    duplex: [true, ['Duplex', true]],
    availability: [true, ['Work out availability', true]],
    cutsPer1000Km: [3, ['Cuts a year on 1000 km', '3']],
    repairHours: [8, ['Time to repair (hours)', '8']],
    siteAvailability: [0.9995, ['Site availability (%)', '99.95']],
    classes: [
      {
        gold: {
          protection: 'dedicated',
          sites: ['A'],
          maxWorkingKm: 1,
          maxWorkingMs: 2,
          maxBackupKm: 3,
          maxBackupMs: 4,
          availability: 0.99999,
        },
      },
      ['New class', 'gold'],
      ['Add class', null],
      ['Protection', 'dedicated'],
      ['Only these sites', 'A'],
      ['Working reach (km)', '1'],
      ['Working reach (ms)', '2'],
      ['Backup reach (km)', '3'],
      ['Backup reach (ms)', '4'],
      ['Availability target (%)', '99.999'],
    ],
    fibrePair: [
      { size: 40, cost: 20, costPerKm: 0.5 },
      ['Modules, new links and transponders', null],
      ['Buy fibre pairs', true],
      ['Wavelengths in a fibre pair', '40'],
      ['Fibre pair price', '20'],
      ['Fibre pair price per km', '0.5'],
    ],
    rack: [{ size: 32, cost: 16 }, ['Buy racks', true], ['Servers in a rack', '32'], ['Rack price', '16']],
    proposeLinks: [
      { costPerKm: 3, nearest: 2, maxKm: 700, wavelengthCost: 4 },
      ['Propose new links', true],
      ['Building price per km', '3'],
      ['Near nodes for each node', '2'],
      ['Longest new link (km)', '700'],
      ['Wavelength price on a new link', '4'],
    ],
    transponderCost: [6, ['Transponder price', '6']],
    gap: [0.02, ['Proven gap (%)', '2']],
    timeLimit: [9, ['Time limit (seconds)', '9']],
    reclaim: ['all', ['A failed unit releases', 'all']],
    solver: ['lp_solve', ['LP solver', 'lp_solve']],
    pricing: ['ilp', ['Pricing', 'ilp']],
    seed: [7, ['Seed', '7']],
    certificate: [true, ['Add certificates', true]],
  },
  {
    planFor: ['all', ['Plan for', 'all']],
    leaveOut: [0.03, ['Leave out (%)', '3']],
    sites: [
      ['A'],
      ['Remove A from Candidates', null],
      ['Remove B from Candidates', null],
      ['Remove A from Fixed sites', null],
      ['Pinned sites', 'A'],
    ],
  },
]
/** Its field is under Sites, and tested with that tab. */
const ELSEWHERE = ['costAgainstK']

async function enter(page: Page, [label, input]: Entry) {
  if (input === null) return page.getByRole('button', { name: label }).click()
  if (typeof input === 'boolean') return page.getByRole('checkbox', { name: label }).setChecked(input)
  const field = page.getByLabel(label, { exact: true })
  if (await field.evaluate((element) => element instanceof HTMLSelectElement)) return field.selectOption(input)
  await field.fill(input)
  await field.blur()
}

test('every setting has a field, which saves it', async ({ page, open, product }) => {
  expect(new Set([...FORMS.flatMap(Object.keys), ...ELSEWHERE])).toEqual(
    new Set(Object.keys(openapi.components.schemas.NetworkSettings.properties)),
  )
  await product.ingest('PUT', 'fields', TRIANGLE)
  await open('/networks/fields/setup')

  for (const form of FORMS) {
    for (const [, ...entries] of Object.values(form)) for (const entry of entries) await enter(page, entry)
    await page.getByRole('button', { name: 'Save and plan' }).click()
    await expect(page.getByText('Saved.', { exact: true })).toBeVisible()
    const saved = await (await product.send('GET', '/api/ingest/networks/fields/settings')).json()
    expect(saved).toMatchObject(Object.fromEntries(Object.entries(form).map(([name, [value]]) => [name, value])))
  }
  await expectAccessible(page)
})
