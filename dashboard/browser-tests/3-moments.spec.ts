import type { MomentsReport, SnapshotReport, TracedRoute } from '../src/api/schema'
import {
  choose,
  details,
  downloaded,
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
import { busier, ISLAND, planIsland, TAG } from './support/island'

const HOURS = 7 * 24
const SURGE = 100
const timeAt = (hour: number) => new Date(Date.UTC(2026, 0, 5, hour)).toISOString().replace('.000', '')
/** Milan is busy by day and Cagliari by night, and in one hour both surge. */
const unitsAt = (hour: number) => (hour === SURGE ? [30, 30] : hour % 24 < 12 ? [20, 2] : [2, 20])
const WEEK = ['time,Milan,Cagliari', ...Array.from({ length: HOURS }, (_, hour) => [timeAt(hour), ...unitsAt(hour)])]

test('a week’s upload: one plan for it all saves against the peaks', async ({ page, open, product }) => {
  await product.ingest('PUT', 'week', ISLAND)
  await product.ingest('PUT', 'week/settings', {
    sites: ['Lyon', 'Rome'],
    scenarios: ['1LS-reloc'],
    timeLimit: 5,
    leaveOut: 0.01,
  })
  await open('/networks/week/setup')
  await choose(page, 'Demand', 'week.csv', WEEK.join('\n'))
  await page.getByRole('button', { name: 'Make one plan for them all' }).click()
  await expect(page.getByText('every snapshot of the last 168 hours')).toBeVisible()
  await tab(page, 'Moments').click()
  // A first round may start before the whole file has passed through Kafka.
  await expect(page.getByText(`Moment ${HOURS - 1} of ${HOURS - 1}`)).toBeVisible()

  const { id, plans } = await product.report<SnapshotReport>('week/latest')
  const plan = `week/snapshots/${encodeURIComponent(id)}/plans/1LS-reloc`
  const { series, moments } = await product.report<MomentsReport>(`${plan}/moments`)
  const [cost, peaks] = [must(plans[0]).cost, must(series?.peaksCost)]
  const saving = `${Math.floor((1000 * (peaks - cost)) / peaks) / 10}%`
  expect(moments).toHaveLength(HOURS)
  expect(cost).toBeLessThan(0.9 * peaks)
  await expect(rowsOf(page, 'Saving against the peaks').getByRole('cell')).toContainText([
    saving,
    figure(cost),
    figure(peaks),
    figure(must(series).routings),
    figure(must(series).unitsMoved),
  ])
  await expect(page.getByText('lightpaths are set up as demand moves')).toBeVisible()
  await expect(rowsOf(page, 'Moments left out')).toContainText(['9 Jan 2026, 04:00'])
  await expectAccessible(page)

  const sizing = rowsOf(page, 'Sizing moments').filter({ hasText: 'Cagliari →' }).getByRole('link').nth(1)
  const when = await sizing.innerText()
  await sizing.click()
  const slider = page.getByRole('slider', { name: 'Moment' })
  await expect(page.getByRole('heading', { name: 'What if this fails?' })).toBeVisible()
  await expect(slider).toHaveAttribute('aria-valuetext', `${when}, 22 units`)

  await open('/networks/week/failures?failure=node:Milan')
  await expect(figureNamed(details(page), 'Down')).toHaveText('2')
  await slider.press('Home')
  await slider.press('ArrowRight')
  await expect(figureNamed(details(page), 'Down')).toHaveText('20')
  await page.setViewportSize({ width: 360, height: 740 })
  await page.reload()
  await expect(slider).toHaveAttribute('aria-valuetext', /^5 Jan 2026, 01:00/)
  await expectAccessible(page)

  await page.getByLabel('Go to').fill('2026-01-06T13:10')
  const evening = encodeURIComponent(must(moments[37]).id)
  await expect(slider).toHaveAttribute('aria-valuetext', /^6 Jan 2026, 13:00/)
  await expect(figureNamed(details(page), 'Down')).toHaveText('2')
  const routes = await product.report<TracedRoute[]>(`${plan}/routes?moment=${evening}`)
  const file = await downloaded(page, 'Routes')
  expect(file.text.trim().split('\n')).toHaveLength(routes.length + 1)

  await open(`/networks/week/tables?table=routes&moment=${encodeURIComponent(must(moments[SURGE]).id)}`)
  await expect(page.getByText('This plan leaves out 9 Jan 2026, 04:00')).toBeVisible()
  await tab(page, 'Cost').click()
  await expect(rowsOf(page, 'Scenarios')).toContainText([`saves ${saving} against the peaks`])

  await product.ingest('POST', 'week/snapshots', { id: TAG, time: timeAt(HOURS), demand: { Milan: 1, Cagliari: 1 } })
  await expect(page.getByRole('group', { name: 'Snapshot' })).toContainText('No new solve')
  await tab(page, 'History').click()
  await expect(rowsOf(page, 'Snapshots').first()).toContainText(`${TAG}plannedshownno new solve`)
})

test('today: the baseline carries a quiet day, and names what a busy one fills', async ({ page, open, product }) => {
  await planIsland(product, 'today', { scenarios: ['1LS-reloc'] })
  await open('/networks/today/history')
  await page.getByRole('button', { name: 'Mark this plan as the baseline' }).click()
  await tab(page, 'Today').click()

  await product.plan('today', { id: 'quiet', time: '2026-01-05T09:00:00Z', demand: { Milan: 2, Cagliari: 1 } })
  await expect(details(page)).toContainText(/Carried with protection.*3 units at 5 Jan 2026, 09:00/)
  expect(parseFloat(await figureNamed(details(page), 'Can grow by').innerText())).toBeGreaterThanOrEqual(200)

  await product.plan('today', busier('busy', 10, 26))
  await expect(details(page)).toContainText(/Not carried with protection.*44 units/)
  await expect(rowsOf(page, 'Bottlenecks').first()).toBeVisible()
  await expect.poll(() => pixelsOf(page.getByRole('application'), 'added')).toBeGreaterThan(50)
  await expectAccessible(page)
})
