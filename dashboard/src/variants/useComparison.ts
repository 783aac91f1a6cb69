import { useNetworks } from '@/api/networks'
import { useAlternatives } from '@/api/variants'
import { preferredScenarios } from '@/plans/scenarios'
import { useAddress } from '@/state/address'
import { computed, reactive } from 'vue'
import { same } from './same'

export type Comparison = ReturnType<typeof useComparison>
export type Alternative = Comparison['alternatives'][number]

/** A parent's plan and those of some variants, in the scenario that the address chooses. The parent comes first. */
export function useComparison(parent: () => string, variants: () => string[], { withDowntime = true } = {}) {
  const wanted = useAddress().parameter('scenario')
  const address = computed(() => ({ id: parent(), variant: variants() }))
  const plain = useAlternatives(() => ({ ...address.value, availability: false }))
  // Downtime takes longer, and nothing else waits for it.
  const full = useAlternatives(() => ({ ...address.value, availability: true }), withDowntime)
  const complete = computed(() => withDowntime && same(full.data.value?.sources, plain.data.value?.sources))
  const report = computed(() => (variants().length > 0 ? (complete.value ? full : plain).data.value : undefined))
  const { data: networks } = useNetworks()
  const summary = computed(() => networks.value?.find(({ id }) => id === parent()))

  const scenarios = computed(() => report.value?.comparison?.scenarios ?? [])
  const chosen = computed(() => {
    const codes = preferredScenarios(wanted.value, summary.value?.baseline, !summary.value?.withoutSites)
    return codes.map((code) => scenarios.value.find((one) => one.scenario === code)).find(Boolean) ?? scenarios.value[0]
  })

  const alternatives = computed(() => {
    const sources = report.value?.sources ?? []
    const plans = chosen.value?.plans ?? []
    const compared = sources.filter(({ problem }) => !problem)
    return sources.map((source) => {
      const plan = plans[compared.indexOf(source)]
      return {
        source,
        missing: source.problem ?? plan?.missing,
        figures: plan?.figures ?? undefined,
        againstBase: plan?.againstBase ?? undefined,
      }
    })
  })

  /** The server's notes are for all scenarios, and one that holds for only one begins with its code. */
  const notes = computed(() => {
    const others = scenarios.value.filter((one) => one !== chosen.value).map(({ scenario }) => `Under ${scenario},`)
    const all = [...(report.value?.notes ?? []), ...((complete.value && report.value?.comparison?.notes) || [])]
    return [...new Set(all)].filter((note) => !others.some((start) => note.startsWith(start)))
  })

  return reactive({
    address,
    alternatives,
    error: plain.error,
    downtimeError: full.error,
    downtime: computed(() => (withDowntime ? (complete.value || full.error.value ? 'known' : 'pending') : undefined)),
    scenario: computed(() => chosen.value?.scenario),
    scenarios: computed(() => scenarios.value.map(({ scenario }) => scenario)),
    notes,
    sample: computed(() => summary.value?.sample),
    withSites: computed(() => !summary.value?.withoutSites),
  })
}
