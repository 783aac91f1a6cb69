import type { GrowthStatus } from '../src/api/schema'
import {
  choose,
  expect,
  expectAccessible,
  figure,
  must,
  pixelsOf,
  rowsOf,
  savedBy,
  tab,
  test,
} from './support/fixtures'
import { ISLAND } from './support/island'

test('a topology without demand shows at once, and one click plans a sample', async ({ page, open, product }) => {
  await open('/new')
  await choose(page, 'Topology', 'bare.json', JSON.stringify(ISLAND))
  await expect
    .poll(() => pixelsOf(page.getByRole('application', { name: 'Topology map' }), 'load'))
    .toBeGreaterThan(100)
  expect((await savedBy(page, 'Template')).text).toMatch(/Cagliari[^]*Marseille/)

  await tab(page, 'Cost').click()
  await page.getByRole('radio', { name: 'Point to point' }).check()
  await page.getByRole('radio', { name: 'By gravity' }).check()
  await expectAccessible(page)
  await page.getByRole('button', { name: 'Plan a sample' }).click()
  await expect(rowsOf(page, 'Scenarios').first()).toContainText('reference')
  const label = page.getByRole('status').filter({ hasText: 'Sample demand: made up' })
  await expect(label).toContainText('between pairs of nodes, in proportion to')
  await tab(page, 'Demand').click()
  await expect(label).toBeVisible()

  await product.plan('bare', { id: 'real', demand: { Milan: 3 } })
  await expect(page.getByText('Sample demand')).toHaveCount(0)
})

test('growth: what to buy in each year, and when a link fills up', async ({ page, open, product }) => {
  // Ten units that double each year fill the 40 wavelengths in year 2, and need 40 more in year 3.
  await product.ingest('PUT', 'grows', 'a,b,installed\nA,B,40\n')
  await product.ingest('PUT', 'grows/settings', { sites: ['B'], scenarios: ['unprotected'] })
  await product.plan('grows', { id: 'now', demand: { A: 10 } })
  await open('/networks/grows/variants')
  await page.getByRole('link', { name: 'Plan for growth' }).click()
  await page.getByLabel('Growth a year (%)').fill('100')
  await page.getByLabel('Years', { exact: true }).fill('3')
  await page.keyboard.press('Enter')

  await expect(rowsOf(page, 'Years')).toContainText([
    /Today.*10 servers/,
    /Year 1.*10 servers/,
    /Year 2.*20 servers/,
    /Year 3.*40 wavelengths, 40 servers/,
  ])
  await expect(page.getByText('not an optimum over all years')).toBeVisible()
  await expect(rowsOf(page, 'Fill').filter({ hasText: 'A – B' })).toContainText('Year 2')
  await expect(rowsOf(page, 'Purchases')).toContainText([/Wavelengths\s*40/, /Servers\s*40/])
  const map = page.getByRole('application', { name: 'Growth map' })
  await expect.poll(() => pixelsOf(map, 'spare')).toBeGreaterThan(2000)
  await page.getByLabel('Year on the map').press('ArrowLeft')
  await expect(rowsOf(page, 'Purchases')).toContainText([/Servers\s*20/])
  await expect(rowsOf(page, 'Purchases').filter({ hasText: 'Wavelengths' })).toHaveCount(0)
  await page.getByRole('link', { name: 'A – B' }).click()
  await expect(page.getByRole('img', { name: 'Load and room by year' }).locator('canvas')).toBeVisible()
  await expectAccessible(page)

  const { id } = must((await product.report<GrowthStatus[]>('grows/growth'))[0])
  const { result } = await product.report<GrowthStatus>(`grows/growth/${id}`)
  await expect(rowsOf(page, 'Years').last()).toContainText(figure(must(result?.years[3]).totalCost))
  expect((await savedBy(page, 'Report')).text).toContain('not an optimum over all years')

  await product.ingest('PUT', 'grows/variants/twice', { changes: [{ kind: 'scale-demand', set: { factor: 2 } }] })
  await page.getByLabel('Variant', { exact: true }).selectOption('grows~twice')
  await expect(rowsOf(page, 'Years')).toHaveCount(0)
  await page.getByLabel('Growth a year (%)').fill('100')
  await page.getByLabel('Years', { exact: true }).fill('2')
  await page.keyboard.press('Enter')
  await expect(rowsOf(page, 'Years')).toContainText([/Today.*20 servers/, /Year 1/, /Year 2.*40 wavelengths/])
})
