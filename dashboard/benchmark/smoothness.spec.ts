import type { Locator } from '@playwright/test'
import { expect, pixelsOf, test } from '../browser-tests/support/fixtures'

const [COLUMNS, ROWS] = [25, 20]
const FRAMES = 300

/** A shaken grid over Europe, so that the coastlines are part of the work. */
function mesh() {
  const cells = Array.from({ length: COLUMNS * ROWS }, (_, cell) => cell)
  const link = (a: number, b: number) => ({ a: `Node ${a}`, b: `Node ${b}` })
  return {
    nodes: cells.map((cell) => ({
      id: `Node ${cell}`,
      lon: -8 + 1.5 * (cell % COLUMNS) + 0.45 * Math.sin(cell ** 2),
      lat: 38 + Math.floor(cell / COLUMNS) + 0.3 * Math.cos(cell ** 2),
    })),
    links: cells.flatMap((cell) => [
      ...(cell % COLUMNS > 0 ? [link(cell - 1, cell)] : []),
      ...(cell >= COLUMNS ? [link(cell - COLUMNS, cell)] : []),
    ]),
  }
}

/** The milliseconds between frames while the map gets one event of a gesture in each. */
function frameTimes(map: Locator, gesture: 'drag' | 'zoom'): Promise<number[]> {
  return map.evaluate(
    async (element, [kind, frames]) => {
      const { x, y, width, height } = element.getBoundingClientRect()
      const at = (offset: number) => ({
        clientX: x + width / 2 + offset,
        clientY: y + height / 2,
        view: window,
        bubbles: true,
        cancelable: true,
      })
      const times: number[] = []
      if (kind === 'drag') element.dispatchEvent(new MouseEvent('mousedown', at(0)))
      for (let frame = 0; frame <= frames; frame++) {
        const swing = Math.sin(frame / 20)
        element.dispatchEvent(
          kind === 'drag'
            ? new MouseEvent('mousemove', at(120 * swing))
            : new WheelEvent('wheel', { ...at(0), deltaY: -25 * swing }),
        )
        times.push(await new Promise<number>(requestAnimationFrame))
      }
      if (kind === 'drag') element.dispatchEvent(new MouseEvent('mouseup', at(0)))
      return times.slice(1).map((time, index) => time - (times[index] ?? 0))
    },
    [gesture, FRAMES] as const,
  )
}

test('dragging and zooming a 500-node map', async ({ page, open, product }) => {
  const network = mesh()
  await product.ingest('PUT', 'mesh', network)
  const sites = [105, 119, 262, 380, 394].map((cell) => `Node ${cell}`)
  await product.ingest('PUT', 'mesh/settings', { sites, scenarios: ['1LS-reloc'], gap: 0.9, timeLimit: 20 })
  await product.plan('mesh', {
    id: 'only',
    demand: Object.fromEntries(network.nodes.map(({ id }, index) => [id, 1 + (index % 40)])),
  })

  await open('/networks/mesh/capacity')
  const map = page.getByRole('application')
  await expect(page.locator('[data-coastlines=drawn]')).toBeVisible()
  await page.screenshot({ path: 'target/benchmark.png' })

  for (const gesture of ['drag', 'zoom'] as const) {
    const times = (await frameTimes(map, gesture)).sort((a, b) => a - b)
    const perSecond = (1000 * FRAMES) / times.reduce((sum, time) => sum + time)
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * FRAMES)]?.toFixed(1))
    process.stdout.write(
      `${gesture}: ${perSecond.toFixed(0)} frames a second; median ${median} ms, 95th percentile ${slow} ms\n`,
    )
  }
  // Only now: reading pixels may change how the browser draws the canvas.
  expect(await pixelsOf(map, 'working')).toBeGreaterThan(0)
})
