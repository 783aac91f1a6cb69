import type { PlanAddress } from '@/api/plans'
import type {
  Network,
  NetworkSummary,
  RoundDetails,
  Scenario,
  ScenarioComparison,
  SnapshotOverview,
} from '@/api/schema'
import { layOut } from '@/map/layout'
import type { Ground } from '@/scenes/basics'
import { computed, inject, type InjectionKey, provide } from 'vue'
import { useAddress } from './address'

/** A round that has at least one plan. */
export interface PlannedRound {
  network: NetworkSummary
  overview: SnapshotOverview
  planning: RoundDetails
  comparison: ScenarioComparison
  topology: Network
}

const KEY: InjectionKey<ReturnType<typeof derive>> = Symbol('shown')

/** Gives the views below the round on show, and the scenario that the address chooses in it. */
export const provideShown = (source: () => PlannedRound) => provide(KEY, derive(source))

function derive(source: () => PlannedRound) {
  const round = computed(source)
  const wanted = useAddress().parameter('scenario')
  const topology = computed(() => round.value.topology)
  const layout = computed(() => layOut(topology.value))
  const scenarios = computed(() => round.value.comparison.rows.map((row) => row.scenario))
  const scenario = computed<Scenario>({
    get() {
      const preferred = [wanted.value, round.value.network.baseline?.scenario, '1LS-reloc']
      const found = preferred.map((code) => scenarios.value.find((planned) => planned === code))
      return found.find(Boolean) ?? round.value.comparison.against
    },
    set: (code) => (wanted.value = code),
  })
  return {
    round,
    layout,
    scenarios,
    scenario,
    sites: computed(() => round.value.planning.sites?.sites ?? []),
    ground: computed((): Ground => ({
      layout: layout.value,
      demand: new Map(Object.entries(round.value.planning.demand)),
    })),
    plan: computed((): PlanAddress => {
      const { network, overview, planning } = round.value
      return {
        id: network.id,
        snapshot: overview.id,
        round: planning.round,
        startedAt: planning.startedAt,
        scenario: scenario.value,
      }
    }),
  }
}

export function useShown() {
  const shown = inject(KEY)
  if (!shown) throw new Error('useShown needs a ShownRound above it')
  return shown
}
