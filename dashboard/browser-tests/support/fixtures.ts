import { test as base, type BrowserContext, expect, type Locator, type Page } from '@playwright/test'
import type Axe from 'axe-core'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { SnapshotReport } from '../../src/api/schema'
import { Product, ROOT } from './product'

export { expect }

export const example = (name: string) => join(ROOT, 'examples', name)

/** Watches a page for what must never happen. A test that provokes a failed request says so. */
interface Watch {
  allowedErrors: RegExp[]
  allowedOrigins: string[]
}

export const test = base.extend<
  { watch: Watch; open: (path: string) => Promise<unknown> },
  { product: Product; europe: SnapshotReport; profile: BrowserContext }
>({
  /** One for all tests: a new one takes longer to open than most tests run, and starts with cold caches. */
  profile: [
    async ({ browser }, use, { project }) => {
      const { viewport, timezoneId, actionTimeout = 0 } = project.use
      const profile = await browser.newContext({ viewport, timezoneId })
      profile.setDefaultTimeout(actionTimeout)
      // A window closes with its last tab.
      await profile.newPage()
      await use(profile)
      await profile.close()
    },
    { scope: 'worker' },
  ],

  page: async ({ profile }, use) => {
    const page = await profile.newPage()
    await use(page)
    // The theme outlasts a tab.
    if (!page.isClosed() && page.url().startsWith('http')) await page.evaluate(() => localStorage.clear())
    await page.close()
    await profile.clearCookies()
  },

  product: [
    async ({}, use, { project }) => {
      const product = await Product.launch({ optimised: project.name === 'benchmark' })
      await use(product)
      await product.remove()
    },
    { scope: 'worker', timeout: 150_000 },
  ],

  /** The network `europe` with one planned snapshot. Tests only read it. */
  europe: [
    async ({ product }, use) => {
      const rows = readFileSync(example('europe28-demand.csv'), 'utf8').trim().split(/\r?\n/).slice(1)
      const demand = Object.fromEntries(rows.map((row) => row.split(',')).map(([node, units]) => [node, Number(units)]))
      await product.ingest('PUT', 'europe', readFileSync(example('europe28.json'), 'utf8'))
      await product.ingest('PUT', 'europe/settings', { sites: ['Berlin', 'Paris', 'Rome'], gap: 0.03 })
      await use(await product.plan('europe', { id: 'monday', demand }))
    },
    { scope: 'worker', timeout: 150_000 },
  ],

  open: ({ page, product }, use) => use((path) => page.goto(`${product.url}/#${path}`)),

  watch: [
    async ({ page, product }, use) => {
      const watch: Watch = { allowedErrors: [], allowedOrigins: [product.url] }
      const errors: string[] = []
      const origins = new Set<string>()
      page.on(
        'console',
        (message) => message.type() === 'error' && errors.push(`${message.text()} ${message.location().url}`),
      )
      page.on('pageerror', (error) => errors.push(error.message))
      page.on('request', (request) => origins.add(new URL(request.url()).origin))
      await use(watch)
      expect(
        errors.filter((error) => !watch.allowedErrors.some((allowed) => allowed.test(error))),
        'console errors',
      ).toEqual([])
      expect(
        [...origins].filter((origin) => !watch.allowedOrigins.includes(origin)),
        'outside requests',
      ).toEqual([])
    },
    { auto: true },
  ],
})

const AXE = readFileSync(join(ROOT, 'dashboard/node_modules/axe-core/axe.min.js'), 'utf8')

/** No axe rule is broken, and nothing sticks out sideways. */
export async function expectAccessible(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(AXE)
  const violations = await page.evaluate(
    async () => (await (window as unknown as { axe: typeof Axe }).axe.run({ resultTypes: ['violations'] })).violations,
  )
  expect(
    violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
  ).toEqual([])
  expect(await page.evaluate(() => document.documentElement.scrollWidth - window.innerWidth)).toBeLessThanOrEqual(0)
}

export const figure = (value: number) => value.toLocaleString('en', { maximumFractionDigits: 1 })
export const rowsOf = (page: Page, table: string) =>
  page.getByRole('table', { name: table, exact: true }).locator('tbody tr')
export const details = (page: Page) => page.getByRole('region', { name: 'Details' })
export const tab = (page: Page, name: string) =>
  page.getByRole('navigation', { name: 'Views' }).getByRole('link', { name })
export const figureNamed = (within: Locator, name: string) => within.locator(`dt:text-is("${name}") + dd`)
export const choose = (page: Page, label: string, name: string, content: string) =>
  page.getByLabel(label, { exact: true }).setInputFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(content) })

export async function downloaded(page: Page, name: string) {
  await page.getByRole('button', { name: 'Download' }).click()
  return savedBy(page, name)
}

/** The file that a button saves. */
export async function savedBy(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), page.getByRole('button', { name }).click()])
  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') }
}

/** How many of a map's pixels have exactly the colour of a design token. */
export function pixelsOf(map: Locator, token: string): Promise<number> {
  return map.locator('canvas').evaluate((canvas: HTMLCanvasElement, name) => {
    const wanted = parseInt(getComputedStyle(canvas).getPropertyValue(`--${name}`).trim().slice(1), 16)
    const bytes = new DataView(
      canvas.getContext('2d')?.getImageData(0, 0, canvas.width, canvas.height).data.buffer ?? new ArrayBuffer(0),
    )
    let found = 0
    for (let at = 0; at < bytes.byteLength; at += 4) found += Number(bytes.getUint32(at) >>> 8 === wanted)
    return found
  }, token)
}

export function must<T>(value: T | null | undefined): T {
  if (value == null) throw new Error('The product left out something that the test needs.')
  return value
}
