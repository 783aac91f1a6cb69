import { type MaybeRefOrGetter as Source, toValue } from 'vue'
import { useAnswer } from './cache'
import { answer, api } from './client'
import { of, PLAN, type PlanAddress, SNAPSHOT } from './plans'

/** The moments of one plan for many snapshots, oldest first. They come with their plan's address. */
export const useMoments = (plan: Source<PlanAddress>, enabled: Source<boolean>) =>
  useAnswer(
    ['final', 'moments'],
    plan,
    async (address) => ({ address, ...(await answer(api.GET(`${PLAN}/moments`, of(address, {})))) }),
    enabled,
  )

/** Asks nothing unless the address has a moment. */
export const useMomentDemand = (plan: Source<PlanAddress>) =>
  useAnswer(
    ['final', 'demand'],
    plan,
    ({ id, snapshot, round, moment }) =>
      answer(api.GET(`${SNAPSHOT}/demand`, { params: { path: { id, snapshot }, query: { round, moment } } })),
    () => toValue(plan).moment !== undefined,
  )
