import type { Locator } from '@playwright/test'
import { readFileSync } from 'node:fs'
import { example, expect, test } from '../browser-tests/support/fixtures'

const EDITS = 20

/** The milliseconds from Enter in a cell to the frame after the one that shows the edit's plans. */
function timeToPlans(cell: Locator): Promise<number> {
  return cell.evaluate(async (input) => {
    const table = document.querySelector('table[aria-label=Alternatives]') as Element
    const start = performance.now()
    await new Promise<void>((done) => {
      const watcher = new MutationObserver(() => {
        if (table.getAttribute('aria-busy') !== 'false') return
        watcher.disconnect()
        done()
      })
      watcher.observe(table, { attributeFilter: ['aria-busy'] })
      input.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }))
    })
    await new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))
    return performance.now() - start
  })
}

test('from an edit to its plans, at 28 nodes', async ({ page, open, product }) => {
  await product.ingest('PUT', 'edited', readFileSync(example('europe28.json'), 'utf8'))
  await product.ingest('POST', 'edited/snapshots', readFileSync(example('europe28-demand.csv'), 'utf8'))
  await product.ingest('PUT', 'edited/variants/v', { changes: [] })
  await open('/networks/edited~v/edit')
  await expect(page.getByRole('table', { name: 'Alternatives' })).toHaveAttribute('aria-busy', 'false')
  await expect(page.locator('[data-coastlines=drawn]')).toBeVisible()

  const times: number[] = []
  for (let link = 0; link < EDITS; link++) {
    const cell = page.getByLabel('Wavelength price of').nth(link)
    await cell.fill('2')
    times.push(Math.round(await timeToPlans(cell)))
  }
  await expect(page.getByRole('heading', { name: `${EDITS} changes` })).toBeVisible()
  const sorted = times.toSorted((a, b) => a - b)
  process.stdout.write(
    `edit to plans: median ${sorted[EDITS / 2]} ms, slowest ${sorted.at(-1)} ms; in order ${times}\n`,
  )
})
