import { type MaybeRefOrGetter as Source, toValue } from 'vue'
import { cache, useAnswer } from './cache'
import { answer, api } from './client'
import { saveFile } from './files'
import type { Scenario } from './schema'

/** A snapshot as one round planned it, or without a round as it stands now. */
export interface RoundAddress {
  id: string
  snapshot: string
  round?: number
  /** In one plan for many snapshots, the one whose routes are meant. */
  moment?: string
}

export interface PlanAddress extends RoundAddress {
  scenario: Scenario
  /** Tells a round from its namesake in a network that was deleted and made again. */
  startedAt?: string
}

export const SNAPSHOT = '/api/reports/networks/{id}/snapshots/{snapshot}'
export const PLAN = `${SNAPSHOT}/plans/{scenario}` as const

export const of = <Query>({ id, snapshot, scenario, round }: PlanAddress, query: Query) => ({
  params: { path: { id, snapshot, scenario }, query: { round, ...query } },
})

/** The overview and the topology that it was planned on, which arrive together so that they always agree. */
export const useOverview = (address: Source<RoundAddress & { against?: string }>, enabled: Source<boolean>) =>
  useAnswer(
    ['changing', 'overview'],
    address,
    async ({ id, snapshot, round, against }) => {
      const path = { id, snapshot }
      const overview = await answer(api.GET(`${SNAPSHOT}/overview`, { params: { path, query: { round, against } } }))
      const { planning } = overview
      const topology =
        planning &&
        (await cache.fetchQuery({
          // The version leaves out proposed links, which a round has once it has its sites.
          queryKey: ['final', 'topology', planning.topologyVersion, planning.sites && planning.settings.proposeLinks],
          // A topology that is fetched again is also laid out again.
          gcTime: 3_600_000,
          queryFn: () =>
            answer(api.GET(`${SNAPSHOT}/topology`, { params: { path, query: { round: planning.round } } })),
        }))
      return { overview, topology }
    },
    enabled,
  )

export const useCapacity = (plan: Source<PlanAddress>) =>
  useAnswer(['final', 'capacity'], plan, (address) => answer(api.GET(`${PLAN}/capacity`, of(address, {}))))

export const useBill = (plan: Source<PlanAddress>) =>
  useAnswer(['final', 'bill'], plan, (address) => answer(api.GET(`${PLAN}/bill`, of(address, {}))))

export const useFailures = (plan: Source<PlanAddress>, enabled?: Source<boolean>) =>
  useAnswer(
    ['final', 'failures'],
    plan,
    (address) => answer(api.GET(`${PLAN}/failures`, of(address, { moment: address.moment }))),
    enabled,
  )

/** All routes, or those with an end at one node. */
export const useRoutes = (plan: Source<PlanAddress>, at: Source<string | undefined>, enabled: Source<boolean>) =>
  useAnswer(
    ['final', 'routes'],
    () => ({ ...toValue(plan), node: toValue(at) }),
    ({ node, ...address }) => answer(api.GET(`${PLAN}/routes`, of(address, { node, moment: address.moment }))),
    enabled,
  )

export const useWhatIf = (plan: Source<PlanAddress>, failed: Source<string[]>) =>
  useAnswer(
    ['final', 'what-if'],
    () => ({ ...toValue(plan), failure: toValue(failed) }),
    ({ failure, ...address }) => answer(api.GET(`${PLAN}/what-if`, of(address, { failure, moment: address.moment }))),
    () => toValue(failed).length > 0,
  )

/** From another plan, or with no snapshot from the baseline as it was marked at `markedAt`. */
export type Origin = Partial<PlanAddress> & { markedAt?: string }

export const useComparison = (origin: Source<Origin>, plan: Source<PlanAddress>) =>
  useAnswer(
    ['final', 'difference'],
    () => ({ from: toValue(origin), to: toValue(plan) }),
    ({ from, to }) => {
      const query = {
        from: from.snapshot,
        fromRound: from.round,
        fromScenario: from.scenario,
        to: to.snapshot,
        toRound: to.round,
        toScenario: to.scenario,
      }
      return answer(api.GET('/api/reports/networks/{id}/difference', { params: { path: { id: to.id }, query } }))
    },
  )

export const download = (
  { id, snapshot, round, moment }: RoundAddress,
  file: { format: string; table?: string; availability?: boolean },
) =>
  saveFile(`${id}.${file.format}`, () =>
    api.GET(`${SNAPSHOT}/export`, {
      params: { path: { id, snapshot }, query: { round, moment, ...file } },
      parseAs: 'blob',
    }),
  )
