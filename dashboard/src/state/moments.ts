import { useMoments } from '@/api/moments'
import type { PlanAddress } from '@/api/plans'
import { chosenMoment, momentName } from '@/moments/moments'
import { computed, type Ref } from 'vue'
import { useAddress } from './address'

/** The moments of the plan on show, and the one that the address chooses. Any other plan has none. */
export function deriveMoments(plan: Ref<PlanAddress>, hasMoments: Ref<boolean>) {
  const wanted = useAddress().parameter('moment')
  const { data, error } = useMoments(plan, hasMoments)
  const list = computed(() => (hasMoments.value ? data.value : undefined))
  const all = computed(() => list.value?.moments ?? [])
  const byId = computed(() => new Map(all.value.map((moment) => [moment.id, moment])))
  const chosen = computed(() => chosenMoment(byId.value, wanted.value, list.value?.shown))
  return {
    all,
    byId,
    chosen,
    error,
    /** Every connection's peak at once, over the moments that are carried. */
    peaksUnits: computed(() => list.value?.peaksUnits ?? 0),
    ready: computed(() => !hasMoments.value || list.value !== undefined),
    nameOf(id: string) {
      const moment = byId.value.get(id)
      return moment ? momentName(moment) : id
    },
    /** It follows the list, so that no plan is asked about a moment that only the one before it had. */
    plan: computed((): PlanAddress => (list.value ? { ...list.value.address, moment: chosen.value?.id } : plan.value)),
  }
}
