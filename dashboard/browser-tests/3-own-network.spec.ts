import type { SnapshotReport } from '../src/api/schema'
import { choose, details, downloaded, expect, expectAccessible, rowsOf, tab, test } from './support/fixtures'
import { planIsland } from './support/island'

/** No coordinates, and a self-loop to warn about. */
const LINKS = 'a,b\nHarbour,Mill\nMill,Tower\nTower,Bridge\nBridge,Harbour\nMill,Bridge\nTower,Tower\n'

test('my own network: from files to plans and downloads, with no terminal', async ({ page, open, product, watch }) => {
  watch.allowedErrors.push(/status of 422/)
  await open('/new')
  await choose(page, 'Topology', 'notes.txt', 'not a network')
  await expect(page.getByRole('alert')).toContainText('notes.txt was refused')
  await choose(page, 'Topology', 'Old town.csv', LINKS)
  await expect(page).toHaveURL(/networks\/Old-town\/setup/)
  await expect(page.getByText('4 nodes and 5 links')).toBeVisible()
  await expect(page.getByRole('status').filter({ hasText: 'Warnings' })).toContainText('Tower')

  await page.getByLabel('Number of sites (K)').fill('9')
  await page.getByRole('button', { name: 'Save and plan' }).click()
  await expect(page.getByRole('alert')).toContainText('only 4 nodes can be sites')
  for (const site of ['Harbour', 'Tower']) {
    await page.getByLabel('Pinned sites', { exact: true }).fill(site)
    await page.keyboard.press('Enter')
  }
  await page.getByLabel('Server price (alpha)').fill('2.5')
  await page.getByLabel('Headroom (%)').fill('50')
  await page.getByLabel('No protection').check()
  await page.getByLabel('dedicated 1+1').check()
  await page.getByRole('button', { name: 'Save and plan' }).click()
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible()

  await choose(page, 'Demand', 'typo.csv', 'node,demand\nMill,4\nBrige,2\n')
  await expect(page.getByRole('alert')).toContainText(/line 3.*Brige.*Bridge/)
  await expectAccessible(page)
  await choose(page, 'Demand', 'demand.csv', 'node,demand\nMill,4\nBridge,2\n')
  await expect(page.getByText('1 snapshot accepted')).toBeVisible()
  await choose(page, 'Demand', 'old.csv', 'time,node,demand\n2020-01-01T00:00:00Z,Mill,50\n')
  await expect(page.getByText('the network has a newer snapshot')).toBeVisible()
  await page.getByRole('region', { name: 'Files' }).getByRole('link', { name: 'See the plans' }).click()

  await expect(rowsOf(page, 'Scenarios')).toHaveCount(5)
  await expect(details(page)).toContainText('9 units from 2 sources')
  // Nine units, each one hop and one server at 2.5.
  await expect(rowsOf(page, 'Scenarios').filter({ hasText: 'No protection' })).toContainText('31.5')
  await expect(page.getByRole('list', { name: 'Legend' })).toContainText(
    '4 nodes without coordinates placed automatically',
  )

  const { plans } = await product.report<SnapshotReport>('Old-town/latest')
  const json = await downloaded(page, 'Whole plans')
  expect(JSON.parse(json.text).plans).toMatchObject(plans.map(({ scenario, cost }) => ({ scenario, cost })))
  expect(await downloaded(page, 'Capacity per site')).toEqual({
    name: expect.stringMatching(/sites\.csv$/),
    text: expect.stringContaining('Harbour'),
  })
  expect((await downloaded(page, 'Printable report')).text).toContain('<svg')

  watch.allowedErrors.push(/status of 404/)
  await tab(page, 'Set up').click()
  await page.getByLabel('to confirm').fill('Old-town')
  await page.getByRole('button', { name: 'Delete network' }).click()
  await expect(page).toHaveURL(/#\/new/)
  await open('/networks/Old-town/cost')
  await expect(page.getByRole('heading', { name: 'There is no network “Old-town”' })).toBeVisible()
})

test('aliases add up, an unknown node is reported, and a busy server gets the file again', async ({
  page,
  open,
  product,
  watch,
}) => {
  watch.allowedErrors.push(/status of 429/)
  await product.ingest('PUT', 'aliased', LINKS)
  await open('/networks/aliased/setup')
  await page.getByLabel('Its node').selectOption('Mill')
  for (const alias of ['mill-1', 'mill-2', '<b>old</b>']) {
    await page.getByLabel('New alias').fill(alias)
    await page.getByRole('button', { name: 'Add alias' }).click()
  }
  await page.getByRole('button', { name: 'Remove the alias <b>old</b> of Mill' }).click()
  await page.getByLabel('Unknown nodes').selectOption('skip')
  await page.getByRole('button', { name: 'Save and plan' }).click()
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible()
  await expectAccessible(page)

  const busy = { status: 429, headers: { 'Retry-After': '2' }, json: { detail: 'other files are being read' } }
  await page.route('**/api/ingest/**/snapshots?*', (route) => route.fulfill(busy), { times: 1 })
  await choose(page, 'Demand', 'routers.csv', 'node,demand\nmill-1,4\nmill-2,2\n<b>old</b>,2\n')
  await expect(page.getByText('other files are being read')).toBeVisible()
  await expect(page.getByText('1 snapshot accepted')).toBeVisible()

  await tab(page, 'Cost').click()
  await expect(details(page)).toContainText('6 units from 1 source')
  await expect(page.getByRole('status').filter({ hasText: '2 wavelengths left out' })).toContainText(
    /25% of this snapshot.*<b>old<\/b> \(2 wavelengths\)/,
  )
})

test('sites chosen for protection, cost against K, and a reach that leaves no plan', async ({
  page,
  open,
  product,
}) => {
  await planIsland(product, 'choices', {
    sites: [],
    k: 2,
    location: 'protected',
    fixedSites: ['Milan'],
    scenarios: ['1LS-reloc'],
  })
  await open('/networks/choices/sites')
  await expect(page.getByRole('region', { name: 'The choice' })).toContainText(
    /Milan.*roven.*own measure.*Cost at the nearest sites/,
  )
  await page.getByLabel('to', { exact: true }).fill('4')
  await page.getByRole('button', { name: 'Compute' }).click()
  await expect(rowsOf(page, 'Cost for each K')).toContainText([/^2.*Milan/, /^3.*Milan/, /^4.*Milan/])
  await expectAccessible(page)

  await tab(page, 'Set up').click()
  await page.getByLabel('Longest working path (km)').fill('10')
  await page.getByRole('button', { name: 'Save and plan' }).click()
  await page.getByRole('link', { name: 'See the plans' }).click()
  await expect(page.getByRole('alert')).toContainText(/The newest attempt has no plan.*source '\w+' is [\d.]+ km/)
  await expect(rowsOf(page, 'Scenarios')).toHaveCount(1)
})
