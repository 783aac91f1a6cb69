import type { Page } from '@playwright/test'
import type { NetworkDetails, SnapshotReport, VariantReport } from '../src/api/schema'
import {
  details,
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
import { ISLAND, planIsland, TAG } from './support/island'
import { mesh } from './support/mesh'
import type { Product } from './support/product'

const ONE_SCENARIO = { scenarios: ['1LS-reloc'], gap: 0 }

const changes = (page: Page) => page.getByRole('list', { name: 'Changes', exact: true }).getByRole('listitem')
const cell = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true })
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const stored = (product: Product, path: string) => product.report<VariantReport>(path)

/** Waits until the plans on show are those of the changes on show, and gives the variant's row. */
async function planned(page: Page) {
  await expect(page.getByRole('table', { name: 'Alternatives' })).toHaveAttribute('aria-busy', 'false')
  return rowsOf(page, 'Alternatives').last()
}

/** Moves the map's cursor by keys, from wherever it is, to a node at the edge of the network. */
async function goTo(page: Page, key: string, node: string) {
  const cursor = page.getByTestId('map-cursor')
  await expect(async () => {
    await page.getByRole('application').press(key)
    expect(await cursor.locator('strong').innerText()).toBe(node)
  }).toPass({ intervals: [0], timeout: 10_000 })
  return cursor
}

test('a variant is drawn, edited by keyboard, undone, compared, shared and adopted', async ({
  page,
  open,
  product,
}) => {
  const before = await planIsland(product, 'cabled', ONE_SCENARIO)
  await open('/networks/cabled/cost')
  await expect(page.getByRole('navigation').getByRole('link')).toHaveCount(8)
  await page.getByRole('link', { name: 'Try a change' }).click()
  await page.getByLabel('Name of the new variant').fill('Second <b>cable</b>')
  await page.keyboard.press('Enter')
  await expect(await planned(page)).toContainText('2 of 24 units')

  await page.getByRole('radio', { name: 'Draw a link' }).check()
  const { x, y } = must(await (await goTo(page, 'ArrowDown', TAG)).boundingBox())
  await page.mouse.click(x, y)
  await goTo(page, 'ArrowLeft', 'Lyon')
  await page.keyboard.press('Enter')
  await expect(changes(page)).toContainText([`Add link ${TAG} – Lyon It has no building price`])
  await expect(await planned(page)).toContainText('0 of 24 units')
  await expect.poll(() => pixelsOf(page.getByRole('application'), 'suggested')).toBeGreaterThan(100)

  await cell(page, 'Wavelength price of Lyon – Milan').fill('1,5')
  await page.keyboard.press('Enter')
  await expect(page.getByRole('alert')).toContainText('Not saved: type a number')
  await cell(page, 'Wavelength price of Lyon – Milan').fill('3')
  await page.keyboard.press('Enter')
  await page.keyboard.type('7')
  await page.keyboard.press('Enter')
  await expect(changes(page).last()).toHaveText('Link Milan – Rome: wavelength price 7')
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Control+z')
  await page.keyboard.press('Control+Shift+z')
  await expect(changes(page)).toContainText(['Add link', 'Link Lyon – Milan: wavelength price 3'])
  await expect(cell(page, 'Wavelength price of Milan – Rome')).toHaveValue('')

  await page.getByRole('radio', { name: 'Demand' }).check()
  await cell(page, 'Demand factor of Milan').fill('2')
  await page.keyboard.press('Enter')
  const row = await planned(page)
  const { cost } = must((await product.report<SnapshotReport>('cabled~second-b-cable-b/latest')).plans[0])
  await expect(row).toContainText(new RegExp(`${figure(cost)} .*0 of 30 units`))
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight))
  await expect(page.getByRole('status', { name: 'Cost of the variant' })).toContainText(figure(cost))
  await expect(button(page, 'Undo')).toBeInViewport()
  await expectAccessible(page)
  await tab(page, 'Cost').click()
  await expect(rowsOf(page, 'Scenarios')).toContainText([figure(cost)])

  await product.ingest('PUT', 'cabled/variants/other', { changes: [{ kind: 'remove-link', id: 'L6' }] })
  await tab(page, 'Compare').click()
  await expect(rowsOf(page, 'Alternatives')).toContainText([/As it is.* min/, / min/, / min/])
  await expect(rowsOf(page, 'Alternatives').first()).toContainText(figure(must(before.plans[0]).cost))
  await page.getByRole('radio', { name: 'Second' }).check()
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await button(page, 'Copy the address').click()
  const address = await page.evaluate(() => navigator.clipboard.readText())
  expect(address).toMatch(/variant=other.*scenario=1LS-reloc/)
  await page.goto('about:blank')
  await page.setViewportSize({ width: 360, height: 740 })
  await page.goto(address)
  await expect(details(page).getByRole('heading', { name: 'Second <b>cable</b>' })).toBeVisible()
  await expect.poll(() => pixelsOf(page.getByRole('application'), 'suggested')).toBeGreaterThan(50)
  await expectAccessible(page)
  expect((await savedBy(page, 'Report')).text).toContain('Second &lt;b&gt;cable')

  await page.getByRole('link', { name: 'Its changes' }).click()
  await button(page, 'Adopt…').click()
  await expect(page.getByRole('list', { name: 'Changes to adopt' }).getByRole('listitem')).toHaveCount(2)
  await expect(page.getByRole('list', { name: 'Changes that stay' })).toContainText('Demand of Milan × 2')
  expect((await product.report<NetworkDetails>('cabled')).topology.links).toHaveLength(7)
  await button(page, 'Change cabled').click()
  await expect(page.getByText('cabled has adopted 2 changes')).toContainText('The variant keeps 1 change.')
  await expect.poll(async () => (await product.report<NetworkDetails>('cabled')).topology.links).toHaveLength(8)
})

test('every other kind of change, and one that no longer fits', async ({ page, open, product, watch }) => {
  await planIsland(product, 'kinds', ONE_SCENARIO)
  await product.ingest('PUT', 'kinds/variants/all', { changes: [] })
  await open('/networks/kinds~all/edit')

  await button(page, 'Remove link Marseille – Milan').click()
  await page.getByRole('radio', { name: 'Pick sites' }).check()
  await goTo(page, 'ArrowDown', TAG)
  await page.keyboard.press('Enter')
  await page.getByRole('radio', { name: 'Nodes' }).check()
  await button(page, 'Rome').click()
  await cell(page, 'Installed servers').fill('5')
  await page.keyboard.press('Enter')
  await page.getByRole('radio', { name: 'Risk groups' }).check()
  await button(page, 'Remove risk group alps').click()
  await button(page, 'New risk group').click()
  await page.keyboard.type('sea')
  await page.getByLabel('Its links', { exact: true }).fill('Rome – Cagliari')
  await page.keyboard.press('Enter')
  await button(page, 'Save the group').click()
  await page.getByRole('radio', { name: 'Settings' }).check()
  await page.getByLabel('Server price (alpha)').fill('2')
  await button(page, 'Apply to the variant').click()
  await expect(changes(page)).toHaveText([
    'Remove link Marseille – Milan',
    `Sites: pinned Lyon, Rome → Lyon, Rome, ${TAG}`,
    'Node Rome: installed servers 5',
    'Remove risk group alps',
    'Add risk group sea: links Rome – Cagliari',
    'Settings: server price 1 → 2',
  ])
  await expect(await planned(page)).toContainText(TAG)
  const { topology, settings } = await product.report<NetworkDetails>('kinds~all')
  expect([topology.links.length, topology.riskGroups, settings.alpha]).toMatchObject([6, [{ links: ['L3'] }], 2])

  await product.ingest('PUT', 'kinds', { ...ISLAND, riskGroups: [] })
  await expect(changes(page).filter({ hasText: 'Does not fit' })).toContainText([/Remove risk group alps.*'alps'/])
  await button(page, 'Take back: Remove risk group alps').click()
  await planned(page)
  expect(await stored(product, 'kinds/variants/all')).toMatchObject({ misfits: [], changes: { length: 5 } })

  watch.allowedErrors.push(/status of 404/)
  await button(page, 'Delete…').click()
  await button(page, 'Delete variant').click()
  await expect(page.getByText('“all” is deleted.')).toBeVisible()
  await expect(tab(page, 'Compare')).toHaveCount(0)
})

test('500 nodes: a refused or conflicting save loses no edit', async ({ page, open, product, watch }) => {
  watch.allowedErrors.push(/status of (409|422)/, /net::ERR_FAILED/)
  const { nodes, links } = mesh(25, 20).network
  await product.ingest('PUT', 'large', { nodes, links })
  await product.ingest('PUT', 'large/variants/v', { changes: [] })
  await open('/networks/large~v/edit?table=demand')
  await expect(rowsOf(page, 'Demand by node')).toHaveCount(20)
  await page.getByLabel('Find a row').fill('499')
  const factor = cell(page, 'Demand factor of Node 499')
  await factor.fill('5000')
  await factor.press('Enter')
  await expect(page.getByRole('alert')).toContainText(/Not saved.*factor/)
  await expect(page.getByRole('alert')).toBeInViewport()

  await page.route('**/ingest/**/variants/v', (route) => route.abort())
  await factor.fill('5')
  await factor.press('Enter')
  await expect(page.getByRole('alert')).toContainText('cannot be reached')
  const { revision } = await stored(product, 'large/variants/v')
  await product.ingest('PUT', 'large/variants/v', { revision, changes: [{ kind: 'remove-link', id: 'L1' }] })
  await page.unrouteAll()
  page.once('dialog', (question) => question.accept())
  await page.reload()
  await expect(page.getByRole('alert')).toContainText('someone else changed this variant')
  await expect(changes(page)).toHaveText(['Demand of Node 499 × 5 (+400%)'])

  await button(page, 'Save mine as a copy').click()
  await expect(page.getByLabel('Name of the variant')).toHaveValue('v (copy)')
  const both = await product.report<VariantReport[]>('large/variants')
  expect(both.map((one) => one.changes[0]?.kind).sort()).toEqual(['remove-link', 'scale-demand'])
})
