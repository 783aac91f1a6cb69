import { type DowntimeAddress, useDowntimes } from '@/api/availability'
import type { Scenario } from '@/api/schema'
import { useShown } from '@/state/shown'
import { computed, type MaybeRefOrGetter as Source, reactive } from 'vue'

export type Downtime = ReturnType<typeof useDowntime>

/** The downtime of the plans on show, at the chosen moment. Earlier figures stand while newer ones are worked out. */
export function useDowntime(enabled: Source<boolean>) {
  const { moments, scenarios } = useShown()
  const wanted = computed((): DowntimeAddress => {
    const { id, snapshot, round, startedAt, moment } = moments.plan.value
    return { id, snapshot, round, startedAt, moment, scenarios: scenarios.value }
  })
  const { data, error } = useDowntimes(wanted, enabled)
  const plans = computed(() => data.value?.plans ?? [])
  return reactive({
    error,
    plans,
    address: computed(() => data.value?.address),
    isCurrent: computed(() => JSON.stringify(data.value?.address) === JSON.stringify(wanted.value)),
    of: (scenario: Scenario) => plans.value.find((plan) => plan.scenario === scenario),
  })
}
