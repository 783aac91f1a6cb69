import type { Page } from '@playwright/test'
import { details, expect, expectAccessible, rowsOf, tab, test } from './support/fixtures'
import { CLIENT_ID, startIdentityProvider } from './support/identityProvider'
import { busier, planIsland } from './support/island'

const READ_TOKEN = 'a-token-that-only-reads'
const WRITE_TOKEN = 'a-token-that-also-writes'
const TOKENS = { LAMBDAPLAN_ACCESS_READ_TOKENS: READ_TOKEN, LAMBDAPLAN_ACCESS_WRITE_TOKENS: WRITE_TOKEN }
const WHILE_AWAY = /net::ERR_|status of 503/

async function signIn(page: Page, token: string) {
  await page.getByLabel('Access token').fill(token)
  await page.getByRole('button', { name: 'Sign in', exact: true }).click()
}

const provider = await startIdentityProvider()

// These run last and in order: the restart leaves the product asking for a token or an OpenID Connect sign-in.
test.describe.configure({ mode: 'serial' })

test('a restart shows as stale, and the page then recovers by itself', async ({ page, open, product, watch }) => {
  watch.allowedErrors.push(WHILE_AWAY)
  await planIsland(product, 'guarded')
  // The token goes unused until the product comes back asking for one.
  await page.addInitScript((token) => sessionStorage.setItem('lambdaplan.token', token), READ_TOKEN)
  await open('/networks/guarded/cost')
  await expect(details(page)).toContainText('24 units')

  await product.stop()
  await expect(page.getByRole('alert').filter({ hasText: 'Connection lost' })).toBeVisible()
  await expect(page.getByRole('group', { name: 'Snapshot' })).toContainText('Stale')
  await expect(details(page)).toContainText('24 units')

  const guarded = { ...TOKENS, QUARKUS_OIDC_AUTH_SERVER_URL: provider.issuer, QUARKUS_OIDC_CLIENT_ID: CLIENT_ID }
  await product.start(guarded, { brokerApart: true })
  await product.ingest('POST', 'guarded/snapshots', busier('second', 10, 26), WRITE_TOKEN)
  await expect(details(page)).toContainText('44 units')
  await expect(page.getByRole('group', { name: 'Snapshot' })).toContainText('Live')
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('tokens: a wrong one is refused, a read token watches, a write token changes', async ({ page, open, product }) => {
  await open('/networks/guarded/cost')
  await page.getByRole('button', { name: 'Use a token instead' }).click()
  await signIn(page, 'not-one-of-the-tokens')
  await expect(page.getByRole('alert')).toContainText('not accepted')
  await expectAccessible(page)

  await signIn(page, READ_TOKEN)
  await expect(details(page)).toContainText('44 units')
  await product.ingest('POST', 'guarded/snapshots', busier('third', 11, 46), WRITE_TOKEN)
  await expect(details(page)).toContainText('64 units')
  await tab(page, 'Set up').click()
  await expect(page.getByLabel('Server price (alpha)')).toBeDisabled()
  await product.ingest('PUT', 'guarded/variants/v', { changes: [{ kind: 'remove-link', id: 'L6' }] }, WRITE_TOKEN)
  await page.getByLabel('Variant', { exact: true }).selectOption('guarded~v')
  await expect(page.getByText('Changing a variant needs the write role.')).toBeVisible()
  await expect(rowsOf(page, 'Links').first()).toContainText('Lyon – Milan')
  await expect(page.getByRole('textbox')).toHaveCount(0)
  await expect(page.getByRole('button', { name: /Adopt|Delete|Take back|Remove|Add/ })).toHaveCount(0)
  await tab(page, 'Variants').click()
  await tab(page, 'Set up').click()

  await page.getByRole('button', { name: 'Sign out' }).click()
  await page.getByRole('button', { name: 'Use a token instead' }).click()
  await signIn(page, WRITE_TOKEN)
  await page.getByLabel('Server price (alpha)').fill('3')
  await page.getByRole('button', { name: 'Save and plan' }).click()
  await expect(page.getByText('Saved.', { exact: true })).toBeVisible()
})

test('OpenID Connect: the sign-in returns to the shared view, and the stream is live', async ({
  page,
  open,
  product,
  watch,
}) => {
  watch.allowedOrigins.push(provider.issuer)

  await open('/networks/guarded/cost?scenario=1L-reloc')
  await page.getByRole('button', { name: 'Sign in with your organisation' }).click()
  await expect(details(page)).toContainText('64 units')
  await expect(page).toHaveURL(`${product.url}/#/networks/guarded/cost?scenario=1L-reloc`)

  await page.reload()
  await expect(details(page)).toContainText('64 units')
  await product.ingest('POST', 'guarded/snapshots', busier('fourth', 12, 66), provider.token())
  await expect(details(page)).toContainText('84 units')
})

test('a broker that stops answering gets a banner, and the figures stay', async ({ page, open, product }) => {
  await page.addInitScript((token) => sessionStorage.setItem('lambdaplan.token', token), READ_TOKEN)
  await open('/networks/guarded/cost')
  await expect(details(page)).toContainText('84 units')

  await product.withBrokerFrozen(async () => {
    await expect(page.getByRole('alert')).toContainText('Kafka is unavailable. No new plans arrive')
    await expect(details(page)).toContainText('84 units')
    await tab(page, 'Pipeline').click()
    await expect(page.getByRole('list', { name: 'Services' }).getByRole('listitem').first()).toContainText('down')
  })
  await expect(page.getByRole('alert')).toHaveCount(0)
})
