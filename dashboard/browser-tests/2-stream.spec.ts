import type { PlanComparison } from '../src/api/schema'
import { details, expect, expectAccessible, figure, figureNamed, must, rowsOf, tab, test } from './support/fixtures'
import { busier, planIsland } from './support/island'
import { mesh } from './support/mesh'

test('the view follows new snapshots, and stands still while paused', async ({ page, open, product }) => {
  await planIsland(product, 'live')
  await open('/networks/live/cost')
  await expect(details(page)).toContainText('24 units')

  const second = await product.plan('live', busier('second', 10, 26))
  await expect(details(page)).toContainText('44 units')
  await expect(rowsOf(page, 'Scenarios').first()).toContainText(figure(must(second.plans[0]).cost))

  await page.getByRole('button', { name: 'Pause' }).click()
  await tab(page, 'History').click()
  await product.plan('live', busier('third', 11, 46))
  await expect(rowsOf(page, 'Snapshots').first()).toContainText(/third.*planned/)
  await tab(page, 'Cost').click()
  await expect(details(page)).toContainText('44 units')
  await page.getByRole('button', { name: 'Resume' }).click()
  await expect(details(page)).toContainText('64 units')
})

test('what changed: any past snapshot, against the baseline or any other plan', async ({ page, open, product }) => {
  await planIsland(product, 'growth')
  await product.plan('growth', busier('second', 10, 26))
  await product.plan('growth', busier('third', 11, 46))
  await open('/networks/growth/history')
  await expect(page.getByRole('img', { name: 'Cost over time' }).locator('canvas')).toBeVisible()

  await rowsOf(page, 'Snapshots').filter({ hasText: 'first' }).getByRole('link').click()
  await expect(page.getByRole('region', { name: 'Additions and releases' })).toContainText(
    'plan of 5 Jan 2026, 08:00:00',
  )
  await page.getByRole('button', { name: 'Mark this plan as the baseline' }).click()
  await expect(details(page)).toContainText('The two plans need the same capacity.')

  await page.getByRole('button', { name: 'Resume' }).click()
  const grown = await product.report<PlanComparison>('growth/difference')
  expect(grown.difference.addServers).toBeGreaterThan(0)
  await expect(figureNamed(details(page), 'Servers to add')).toHaveText(figure(grown.difference.addServers))
  await expectAccessible(page)

  await page.getByLabel('From', { exact: true }).selectOption('second')
  await page.getByLabel('under', { exact: true }).selectOption('1L-noreloc')
  const other = await product.report<PlanComparison>(
    'growth/difference?from=second&fromScenario=1L-noreloc&toScenario=1LS-reloc',
  )
  await expect(figureNamed(details(page), 'Wavelengths to add')).toHaveText(figure(other.difference.addWavelengths))

  await tab(page, 'Set up').click()
  await page.getByLabel('The baseline is installed').check()
  await page.getByRole('button', { name: 'Save and plan' }).click()
  await tab(page, 'Cost').click()
  await expect(rowsOf(page, 'Scenarios').last()).toContainText('to buy')
  await tab(page, 'Tables').click()
  await page.getByRole('radio', { name: 'To buy' }).check()
  await expect(rowsOf(page, 'To buy').filter({ hasText: 'Servers at Rome' })).toHaveCount(1)
})

test('sites that move are marked in the history, which leads to the reason', async ({ page, open, product }) => {
  await planIsland(product, 'drift', { sites: [], k: 1, scenarios: ['1L-noreloc'] })
  await product.plan('drift', { id: 'second', time: '2026-01-05T09:00:00Z', demand: { Cagliari: 90, Lyon: 1 } })
  await open('/networks/drift/history')
  await expect(rowsOf(page, 'Snapshots').filter({ hasText: 'sites moved' })).toContainText(['second'])

  await page.getByRole('link', { name: 'sites moved: why?' }).click()
  await expect(page.getByRole('region', { name: 'The choice' })).toContainText(/Cagliari.*Sites moved/)
})

test('is it working: services, the solve, and a rejected snapshot with its reason', async ({ page, open, product }) => {
  const { plans } = await planIsland(product, 'watched')
  await open('/networks/watched/pipeline')
  await expect(page.getByRole('list', { name: 'Services' }).locator('.badge')).toHaveText(Array(5).fill('up'))
  const { cost, lowerBound } = must(plans.find(({ scenario }) => scenario === '1LS-reloc'))
  const solve = page.getByRole('group', { name: 'Link or site failure, with relocation' })
  await expect(solve).toContainText(`Cost ${figure(cost)} · bound ${figure(lowerBound)}`)
  await expect(solve.locator('canvas')).toBeVisible()

  await product.send('POST', '/api/ingest/networks/watched/snapshots', { demand: { Mylan: 3 } })
  await expect(rowsOf(page, 'Rejections')).toContainText([/Mylan.*Milan/])
  await expectAccessible(page)
})

test('a running solve shows its cost and bound, as they move', async ({ page, open, product }) => {
  const { network, sites, demand } = mesh(14, 12)
  await product.ingest('PUT', 'slow', network)
  await product.ingest('PUT', 'slow/settings', { sites, scenarios: ['1LS-reloc'], gap: 0, timeLimit: 60 })
  await open('/networks/slow/cost')
  await expect(page.getByRole('heading', { name: 'No demand yet' })).toBeVisible()
  await tab(page, 'Pipeline').click()

  await product.ingest('POST', 'slow/snapshots', { demand })
  const solve = page.getByRole('group', { name: 'Link or site failure, with relocation' })

  await expect(solve).toContainText(/planning.*Cost [\d,]+ · bound [\d,.]+ · gap [\d.]+%/)
  const figures = solve.getByText(/^\s*Cost \d/)
  await expect(figures).not.toHaveText(await figures.innerText())

  await page.close()
  await product.ingest('DELETE', 'slow')
})
