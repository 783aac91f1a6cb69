import type { MomentItem } from '@/api/schema'
import { count, time } from '@/format'

export const PREMISE =
  'Capacity is bought once, and lightpaths are set up as demand moves. Where they cannot be, plan for the peaks.'

export const momentName = (moment: MomentItem) =>
  time(moment.time) + (moment.snapshots > 1 ? ` (peaks of ${count(moment.snapshots, 'snapshot')})` : '')

/** The wanted one if the plan carries it, and else the usual one. */
export function chosenMoment(
  byId: Map<string, MomentItem>,
  wanted?: string,
  usual?: string | null,
): MomentItem | undefined {
  const found = wanted === undefined ? undefined : byId.get(wanted)
  return found && !found.leftOut ? found : byId.get(usual ?? '')
}

/** The carried moment that is nearest to an instant, in milliseconds. */
export function nearestMoment(moments: MomentItem[], instant: number): MomentItem | undefined {
  const away = (moment: MomentItem) => Math.abs(Date.parse(moment.time) - instant)
  return moments
    .filter(({ leftOut }) => !leftOut)
    .reduce<MomentItem | undefined>((best, moment) => (best && away(best) <= away(moment) ? best : moment), undefined)
}
