import type { Locator } from '@playwright/test'
import { expect, pixelsOf, test } from '../browser-tests/support/fixtures'
import { mesh } from '../browser-tests/support/mesh'

const FRAMES = 300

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
  const { network, sites, demand } = mesh(25, 20)
  await product.ingest('PUT', 'mesh', network)
  await product.ingest('PUT', 'mesh/settings', { sites, scenarios: ['1LS-reloc'], gap: 0.9, timeLimit: 20 })
  await product.plan('mesh', { id: 'only', demand })

  await open('/networks/mesh/capacity')
  const map = page.getByRole('application')
  await expect(page.locator('[data-coastlines=drawn]')).toBeVisible()

  for (const gesture of ['drag', 'zoom'] as const) {
    const before = page.url()
    const times = (await frameTimes(map, gesture)).sort((a, b) => a - b)
    await expect(page, 'the gesture moved the map').not.toHaveURL(before)
    const perSecond = (1000 * FRAMES) / times.reduce((sum, time) => sum + time)
    const [median, slow] = [0.5, 0.95].map((share) => times[Math.floor(share * FRAMES)]?.toFixed(1))
    process.stdout.write(
      `${gesture}: ${perSecond.toFixed(0)} frames a second; median ${median} ms, 95th percentile ${slow} ms\n`,
    )
  }
  // Only now: reading pixels may change how the browser draws the canvas.
  expect(await pixelsOf(map, 'working')).toBeGreaterThan(0)
})
