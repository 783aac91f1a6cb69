import type { PlanAddress } from '@/api/plans'
import type {
  Network,
  NetworkSummary,
  RoundDetails,
  Scenario,
  ScenarioComparison,
  SnapshotOverview,
} from '@/api/schema'
import { asksForAvailability } from '@/availability/figures'
import { layOut } from '@/map/layout'
import { carried, isPlain, unitsByNode } from '@/plans/connections'
import { hasSites, needsCode, preferredScenarios, scenarioTitle } from '@/plans/scenarios'
import type { Ground } from '@/scenes/basics'
import { natural } from '@/ui/table'
import { computed, inject, type InjectionKey, provide } from 'vue'
import { useAddress } from './address'
import { deriveMoments } from './moments'

/** A round that has at least one plan. */
export interface PlannedRound {
  network: NetworkSummary
  overview: SnapshotOverview
  planning: RoundDetails
  comparison: ScenarioComparison
  topology: Network
}

export type Shown = ReturnType<typeof derive>

const KEY: InjectionKey<Shown> = Symbol('shown')

/** Gives the views below the round on show, and the scenario that the address chooses in it. */
export function provideShown(source: () => PlannedRound): Shown {
  const shown = derive(source)
  provide(KEY, shown)
  return shown
}

function derive(source: () => PlannedRound) {
  const round = computed(source)
  const wanted = useAddress().parameter('scenario')
  const availability = useAddress().parameter('availability')
  const topology = computed(() => round.value.topology)
  const layout = computed(() => layOut(topology.value))
  const scenarios = computed(() => round.value.comparison.rows.map((row) => row.scenario))
  const withSites = computed(() => hasSites(round.value.planning))
  const duplex = computed(() => round.value.planning.settings.duplex === true)
  const connections = computed(() => carried(round.value.planning))
  const plain = computed(() => connections.value.every(isPlain))
  const scenario = computed<Scenario>({
    get() {
      const preferred = preferredScenarios(wanted.value, round.value.network.baseline, withSites.value)
      const found = preferred.map((code) => scenarios.value.find((planned) => planned === code))
      return found.find(Boolean) ?? round.value.comparison.against
    },
    set: (code) => (wanted.value = code),
  })
  const plan = computed((): PlanAddress => {
    const { network, overview, planning } = round.value
    return {
      id: network.id,
      snapshot: overview.id,
      round: planning.round,
      startedAt: planning.startedAt,
      scenario: scenario.value,
    }
  })
  const traitsOf = (code: Scenario) => round.value.overview.traits.find((traits) => traits.scenario === code)
  const hasMoments = computed(() => traitsOf(scenario.value)?.series != null)
  return {
    round,
    layout,
    scenarios,
    scenario,
    titleOf: (code: Scenario) => scenarioTitle(code, withSites.value),
    /** A scenario's shortest name: its code, or without sites its plain name. */
    nameOf: (code: Scenario) => (needsCode(code, withSites.value) ? code : `“${scenarioTitle(code, false)}”`),
    withSites,
    duplex,
    connections,
    /** Whether all demand is anycast, and without classes. */
    plain,
    exposedTitle: computed(() => (plain.value ? 'Exposed sources' : 'Exposed connections')),
    /** Those that have demand, and then null for demand that has none. Empty where no demand has a class. */
    classes: computed((): (string | null)[] => {
      const all = new Set(connections.value.map((connection) => connection.class ?? null))
      const named = [...all].filter((name) => name !== null).sort(natural.compare)
      return named.length > 0 && all.has(null) ? [...named, null] : named
    }),
    sites: computed(() => round.value.planning.sites?.sites ?? []),
    ground: computed((): Ground => ({
      layout: layout.value,
      demand: unitsByNode(connections.value, duplex.value),
      withSites: withSites.value,
      plain: plain.value,
      peaks: hasMoments.value,
    })),
    plan,
    traitsOf,
    /** Whether a bill of materials says more than the capacities do. */
    hasBill: computed(
      () => traitsOf(scenario.value)?.design != null || round.value.planning.settings.transponderCost != null,
    ),
    /** Whether the round's settings or the address ask for it. */
    withAvailability: computed(
      () => availability.value !== undefined || asksForAvailability(round.value.planning.settings),
    ),
    moments: deriveMoments(plan, hasMoments),
  }
}

export function useShown() {
  const shown = inject(KEY)
  if (!shown) throw new Error('useShown needs a ShownRound above it')
  return shown
}
