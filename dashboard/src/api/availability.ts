import { type MaybeRefOrGetter as Source, shallowRef, toValue, watchEffect } from 'vue'
import { useAnswer } from './cache'
import { answer, api } from './client'
import { of, PLAN, type PlanAddress, type RoundAddress, SNAPSHOT } from './plans'
import { whenServed } from './retry'
import type { Scenario } from './schema'

/** With `scenarios`, a round that gains a plan is asked about again. */
export type DowntimeAddress = RoundAddress & { startedAt?: string; scenarios: Scenario[] }

async function whenComplete(address: DowntimeAddress) {
  const { id, snapshot, round, moment } = address
  // The server holds each request for some seconds while it works.
  for (;;) {
    const { pending, plans } = await answer(
      api.GET(`${SNAPSHOT}/downtime`, { params: { path: { id, snapshot }, query: { round, moment } } }),
    )
    if (!pending) return { address, plans }
  }
}

/**
 * Each plan's downtime, with the address that it is of. It moves on to the newest address only once it has an answer,
 * so that rounds which come faster than the server works still get figures.
 */
export function useDowntimes(newest: Source<DowntimeAddress>, enabled: Source<boolean>) {
  const asked = shallowRef(toValue(newest))
  const query = useAnswer(['final', 'downtime'], asked, whenComplete, enabled)
  watchEffect(() => {
    if (!query.isFetching.value) asked.value = toValue(newest)
  })
  return query
}

export const useAvailability = (plan: Source<PlanAddress>, enabled: Source<boolean>) =>
  useAnswer(
    ['final', 'availability'],
    plan,
    async (address) => {
      const send = () => answer(api.GET(`${PLAN}/availability`, of(address, { moment: address.moment })))
      return { scenario: address.scenario, ...(await whenServed(send, () => undefined)) }
    },
    enabled,
  )
