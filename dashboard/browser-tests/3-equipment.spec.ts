import type { BillOfMaterials, NetworkDetails } from '../src/api/schema'
import {
  choose,
  details,
  downloaded,
  expect,
  expectAccessible,
  figureNamed,
  must,
  pixelsOf,
  rowsOf,
  tab,
  test,
} from './support/fixtures'
import { planIsland, TAG } from './support/island'

const price = (value: number) =>
  value.toLocaleString('en', { minimumFractionDigits: 2, maximumFractionDigits: 2 }).replace('.00', '')

const SNDLIB = `?SNDlib native format; type: network; version: 1.0
NODES (
  A ( 0 0 )
  B ( 1 0 )
)
LINKS (
  AB ( A B ) 0 0 0 0 ( 10 7 )
)
DEMANDS (
)
`

test('a catalogue gives a bill of materials, with fill and new links on the map', async ({ page, open, product }) => {
  await planIsland(product, 'order', { scenarios: ['1LS-reloc'] })
  await open('/networks/order/cost')
  await expect(details(page)).toContainText('24 units')
  await expect(page.getByRole('navigation', { name: 'Views' })).not.toContainText(/Bill|Moments|Today/)

  await product.ingest('PUT', 'order/settings', {
    sites: ['Lyon', 'Rome'],
    scenarios: ['1LS-reloc'],
    gap: 0.1,
    timeLimit: 2,
    fibrePair: { size: 8, cost: 20 },
    rack: { size: 16, cost: 10 },
    proposeLinks: { costPerKm: 1 },
    transponderCost: 2.5,
  })
  await expect(rowsOf(page, 'Scenarios')).toContainText([/saves [\d.]+% against rounding up/])
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText('Candidate link')
  await tab(page, 'Bill').click()

  const bill = await product.report<BillOfMaterials>('order/snapshots/first/plans/1LS-reloc/bill')
  await expect(figureNamed(details(page), 'Total')).toHaveText(price(bill.total))
  await expect(figureNamed(details(page), 'Only added up')).toHaveText(price(bill.addedUp))
  await expect(details(page)).toContainText(`of the ${price(must(bill.roundedUpCost))} that the linear plan would cost`)
  // Only a second link can protect the node on the spur.
  await expect(rowsOf(page, 'Candidate links').filter({ hasText: 'Built' })).toContainText([TAG])
  await expect(rowsOf(page, 'Candidate links').last()).toContainText('Not worth building')
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText(/half full.*built.*not worth building/)
  for (const tone of ['working', 'suggested'])
    await expect.poll(() => pixelsOf(page.getByRole('application'), tone)).toBeGreaterThan(50)
  await expectAccessible(page)

  await page.getByLabel('Find an item or place').fill('transponders milan')
  await expect(rowsOf(page, 'Bill of materials')).toContainText([/2\.50.*Only added up/])
  await page.getByLabel('Find an item or place').fill('rack rome')
  const rack = must(bill.lines.find(({ kind, node }) => kind === 'site-module' && node === 'Rome'))
  const fill = `${must(rack.fill).load} of ${16 * rack.bought}`
  await expect(rowsOf(page, 'Bill of materials')).toContainText([`${fill}Optimised`])
  await page.setViewportSize({ width: 360, height: 740 })
  await rowsOf(page, 'Bill of materials').getByRole('link').click()
  await expect(details(page).getByText(fill)).toBeInViewport()
  await expectAccessible(page)
  expect((await downloaded(page, 'Bill of materials')).text).toContain('rack')
})

test('SNDlib’s modules are read when asked for', async ({ page, open, product }) => {
  await open('/new')
  await choose(page, 'Topology', 'modular.txt', SNDLIB)
  await page.getByRole('button', { name: 'Read its modules' }).click()
  const modulesOfLink = async () => (await product.report<NetworkDetails>('modular')).topology?.links[0]?.modules
  await expect.poll(modulesOfLink).toMatchObject([{ cost: 7 }])
  await expect(page.getByRole('button', { name: 'Read its modules' })).toHaveCount(0)
})
