import type { Page } from '@playwright/test'
import type { CapacityReport, Scenario, SnapshotReport, WhatIf } from '../src/api/schema'
import { SCENARIOS, scenarioTitle } from '../src/plans/scenarios'
import {
  details,
  expect,
  expectAccessible,
  figure,
  figureNamed,
  must,
  pixelsOf,
  rowsOf,
  tab,
  test,
} from './support/fixtures'
import { planIsland, TAG } from './support/island'

const PLANS = 'europe/snapshots/monday/plans'
const planOf = ({ plans }: SnapshotReport, scenario: string) => must(plans.find((plan) => plan.scenario === scenario))
const mapOf = (page: Page, name: string) => page.getByRole('application', { name })

test('what protection costs: the scenarios side by side, against the one chosen', async ({ page, open, europe }) => {
  await open('/networks/europe/cost')
  const rows = rowsOf(page, 'Scenarios')
  await expect(rows).toHaveCount(3)
  for (const { scenario, cost, links, wavelengths } of europe.plans) {
    const working = links.reduce((sum, fibre) => sum + fibre.working, 0)
    const row = rows.filter({ hasText: scenario })
    await expect(row).toContainText(figure(cost))
    await expect(row).toContainText(`${figure(working)} working + ${figure(wavelengths - working)} spare`)
  }
  await expect(rows.last()).toContainText('Link or site failure, with relocation')
  await expectAccessible(page)

  await page.getByLabel('Percent against').selectOption('1LS-reloc')
  const saving = 100 * (1 - planOf(europe, '1L-reloc').cost / planOf(europe, '1LS-reloc').cost)
  await expect(rows.filter({ hasText: '1L-reloc' })).toContainText(`−${figure(saving)}%`)
  await page.goBack()
  await expect(rows.first()).toContainText('reference')
})

test('scenarios have the same plain names here as on the server', async ({ product }) => {
  const names = await (await product.send('GET', '/api/reports/scenarios')).json()
  const ours = Object.entries(SCENARIOS).map(([scenario, { title }]) => ({
    scenario,
    title,
    titleWithoutSites: scenarioTitle(scenario as Scenario, false),
  }))
  expect(new Set(names)).toEqual(new Set(ours))
})

test('where the capacity goes: a zoomable map, two scenarios, and their difference', async ({ page, open, europe }) => {
  await open('/networks/europe/capacity')
  const map = mapOf(page, 'Capacity map')
  await expect(page.locator('[data-coastlines=drawn]')).toBeVisible()
  await expect.poll(() => pixelsOf(map, 'spare')).toBeGreaterThan(1000)

  await map.hover()
  await page.mouse.wheel(0, -400)
  await expect(page).toHaveURL(/at=/)
  await page.getByRole('button', { name: 'Fit the network' }).click()
  await expect(page).not.toHaveURL(/at=/)

  await page.getByRole('radio', { name: 'Side by side' }).check()
  await expect(page.getByRole('application')).toHaveCount(2)
  await page.getByRole('radio', { name: 'Difference' }).check()
  await page.getByLabel('Compared with').selectOption('1L-reloc')
  await expect(page).toHaveURL(/with=1L-reloc/)
  await page.reload()
  const more = planOf(europe, '1LS-reloc').cost - planOf(europe, '1L-reloc').cost
  await expect(figureNamed(details(page), 'Change in cost')).toContainText(`+${figure(more)} `)
  await expect.poll(() => pixelsOf(mapOf(page, 'Difference map'), 'added')).toBeGreaterThan(1000)
})

test('what if: a site clicked on the map fails, and its work relocates', async ({ page, open, product, europe }) => {
  await open('/networks/europe/failures?failure=node:Paris')
  await expect(details(page)).toContainText('This scenario does not plan for it')
  const map = mapOf(page, 'Failure map')
  // The keyboard's cursor starts at the selection, and tells the mouse where the site is.
  await map.press('ArrowLeft')
  await map.press('ArrowRight')
  const cursor = page.getByTestId('map-cursor')
  await expect(cursor.locator('strong')).toHaveText('Paris')
  const { x, y } = must(await cursor.boundingBox())
  await page.mouse.click(x, y)

  await expect(details(page).getByRole('heading', { name: 'Site Paris fails' })).toBeVisible()
  await expect(details(page)).toContainText('Survived')
  const served = must(planOf(europe, '1LS-reloc').siteServers.find(({ site }) => site === 'Paris')).working
  await expect(figureNamed(details(page), 'Relocated')).toHaveText(figure(served))
  await expect.poll(() => pixelsOf(map, 'relocated')).toBeGreaterThan(300)
  await expectAccessible(page)

  await page.getByLabel('Scenario', { exact: true }).selectOption('1L-noreloc')
  const { impact } = await product.report<WhatIf>(`${PLANS}/1L-noreloc/what-if?failure=site:Paris`)
  await expect(details(page).getByRole('alert')).toContainText(`No intact backup for ${impact.lost} units`)
})

test('why a link is large: its worst failures, ranked, each one click from the map', async ({
  page,
  open,
  product,
  europe,
}) => {
  const { fibres } = await product.report<CapacityReport>(`${PLANS}/1LS-reloc/capacity`)
  const fibre = must(fibres.toSorted((a, b) => b.spare - a.spare)[0])
  const name = `${fibre.from} → ${fibre.to}`
  await open(`/networks/europe/tables?snapshot=${europe.id}`)
  await page.getByRole('button', { name: 'Spare' }).click()
  await expect(rowsOf(page, 'Fibres').first()).toContainText(name)
  await page.getByRole('searchbox').fill(`${fibre.to} ${fibre.from}`.toUpperCase())
  // Other fibres stay too, where their worst failure names both places.
  for (const place of [fibre.from, fibre.to]) {
    await expect(rowsOf(page, 'Fibres').filter({ hasNotText: place })).toHaveCount(0)
  }
  await expectAccessible(page)

  await page.getByRole('link', { name }).click()

  const worst = page.getByRole('list', { name: `Worst failures for ${name}` }).getByRole('listitem')
  await expect(worst.locator('.load')).toHaveText(fibre.worstFailures.map(({ load }) => figure(load)))
  await worst.getByRole('link').first().click()
  await expect(rowsOf(page, 'Loads').filter({ hasText: name })).toContainText(`${fibre.total}/${fibre.total}`)
})

test('a node named like an HTML tag stays text, and its exposure comes with a fix', async ({ page, open, product }) => {
  await planIsland(product, 'island')
  await open('/networks/island/cost')
  const exposed = page.getByRole('list', { name: 'Exposed sources' })
  await expect(exposed).toContainText(`${TAG}: 2 units cut off by Link Rome – ${TAG}`)
  await expect(exposed).toContainText(/Fix: a new link .*Cagliari.* km/)
  await expect.poll(() => pixelsOf(mapOf(page, 'Capacity map'), 'suggested')).toBeGreaterThan(20)

  await exposed.getByRole('link', { name: TAG, exact: true }).click()
  await expect(page.getByRole('list', { name: 'Routes' })).toContainText(new RegExp(`→ Rome \\d+ km, [\\d.]+ ms`))
  await mapOf(page, 'Capacity map').press('ArrowUp')
  await expect(page.getByTestId('map-cursor')).toContainText(`Rome – ${TAG}`)
  await page.keyboard.press('Enter')
  await expect(details(page)).toContainText(`Working load from ${TAG} 2`)
  await page.getByRole('link', { name: 'What if this link fails?' }).click()
  await expect(figureNamed(details(page), 'Down')).toHaveText('2')
  await expect(page.locator('main img, main b')).toHaveCount(0)

  await tab(page, 'What if').click()
  await page.getByRole('radio', { name: 'Risk groups' }).check()
  await page.getByRole('link', { name: 'Risk group alps' }).click()
  await expect(details(page)).toContainText('Survived')
})

test('a phone shows the whole comparison', async ({ page, open, europe }) => {
  await page.setViewportSize({ width: 360, height: 740 })
  await open(`/networks/europe/cost?snapshot=${europe.id}`)
  await expect(rowsOf(page, 'Scenarios')).toHaveCount(3)
  for (const cell of await rowsOf(page, 'Scenarios').getByRole('cell').all()) {
    const { x, width } = must(await cell.boundingBox())
    expect(x + width).toBeLessThan(360)
  }
  await expectAccessible(page)
})

test('the dark theme and a tablet keep the page accessible', async ({ page, open, europe }) => {
  await page.setViewportSize({ width: 820, height: 1180 })
  await open(`/networks/europe/cost?snapshot=${europe.id}`)
  await page.getByRole('button', { name: 'Dark theme' }).click()
  await expect(details(page)).toContainText('Berlin')
  await expectAccessible(page)
  await tab(page, 'Capacity').click()
  await expect(rowsOf(page, 'Largest fibres')).toHaveCount(12)
  await expectAccessible(page)
})
