import {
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
import { TAG } from './support/island'

/** A and the node named like a tag each have a link to the site H, and share the spare capacity from M to H. */
const fan = (availability?: number) => ({
  nodes: [
    { id: 'A', x: 0, y: 0 },
    { id: TAG, x: 4, y: 0 },
    { id: 'M', x: 2, y: 1 },
    { id: 'H', x: 2, y: 3 },
  ],
  links: [
    { id: 'AH', a: 'A', b: 'H' },
    { id: 'B,&H', a: TAG, b: 'H' },
    { id: 'AM', a: 'A', b: 'M' },
    { id: 'BM', a: TAG, b: 'M' },
    { id: 'MH', a: 'M', b: 'H' },
  ].map((link) => ({ ...link, availability })),
})
const SETTINGS = { sites: ['H'], scenarios: ['unprotected', '1L-reloc'], gap: 0, siteAvailability: 1 }

test('downtime stands beside cost, and its causes lead to failures at once', async ({ page, open, product }) => {
  await product.ingest('PUT', 'fan', fan())
  await product.ingest('PUT', 'fan/settings', { ...SETTINGS, classes: { gold: {} } })
  await product.plan('fan', { id: 's', demand: { A: 2 }, connections: [{ from: TAG, class: 'gold', value: 2 }] })
  await open('/networks/fan/cost?scenario=1L-reloc')
  await expect(rowsOf(page, 'Scenarios')).toHaveCount(2)
  await expect(tab(page, 'Availability')).toHaveCount(0)
  await page.getByRole('button', { name: 'Show downtime' }).click()
  await expect(page.getByText('no length and no availability').first()).toBeVisible()
  await page.getByRole('button', { name: 'Hide downtime' }).click()

  await product.ingest('PUT', 'fan', fan(0.99))
  await product.ingest('PUT', 'fan/settings', { ...SETTINGS, classes: { gold: { availability: 0.99999 } } })
  await expect(rowsOf(page, 'Scenarios')).toContainText([/5,256 min.*99\.000%/, /105 to 156 min.*1 connection below/])
  await expect(page.getByRole('img', { name: 'Downtime against cost' })).toBeVisible()
  await expectAccessible(page)
  expect((await downloaded(page, 'Missed targets')).text).toContain('gold')

  await page.setViewportSize({ width: 360, height: 740 })
  await tab(page, 'Availability').click()
  await expect(details(page)).toContainText('Exact, over all states.')
  await expect(page.getByRole('region', { name: 'Below their class' })).toContainText(/onerror.*99\.999%.*dedicated/)
  await expect(rowsOf(page, 'Connections')).toContainText(['105 to 156', '105 to 156'])
  await expect.poll(() => pixelsOf(page.getByRole('application'), 'failed')).toBeGreaterThan(50)
  const minutesOfPair = rowsOf(page, 'Worst pairs of failures').first().getByRole('cell').nth(1)
  expect(must(await minutesOfPair.boundingBox()).x).toBeLessThan(260)
  await expectAccessible(page)

  await rowsOf(page, 'Worst pairs of failures')
    .filter({ hasText: 'A – H' })
    .filter({ hasText: TAG })
    .getByRole('link')
    .click()
  await page.reload()
  await expect(figureNamed(details(page), 'Contending')).toHaveText('4')
  await expect(rowsOf(page, 'Contention')).toContainText([/M → H.*A: 2 units.*42$/])
  await expect(page.locator('main img')).toHaveCount(0)
  await expectAccessible(page)

  await page.getByRole('link', { name: 'Remove Link A – H' }).press('Enter')
  await expect(details(page)).toContainText('Survived')
  await page.getByText('Add from the list').press('Enter')
  await rowsOf(page, 'Failures').getByRole('link', { name: 'Link M – H' }).press('Enter')
  await expect(figureNamed(details(page), 'Down')).toHaveText('2')
  for (const key of ['ArrowDown', 'Enter']) await page.getByRole('application').press(key)
  await expect(page.getByRole('list', { name: 'Failures at once' }).getByRole('link')).toHaveCount(3)
  await page.keyboard.press('Escape')
  await expect(page).not.toHaveURL(/failure=/)
})
