import { useMomentDemand } from '@/api/moments'
import { carried, unitsByNode } from '@/plans/connections'
import type { Ground } from '@/scenes/basics'
import { useShown } from '@/state/shown'
import { computed } from 'vue'

/** The demand that the routes on show carry: the chosen moment's, or all of a plan that has no moments. */
export function useDemandShown() {
  const shown = useShown()
  const { data, error } = useMomentDemand(shown.moments.plan)
  const connections = computed(() => {
    if (!shown.moments.chosen.value) return shown.connections.value
    return data.value ? carried(data.value) : []
  })
  const ground = computed((): Ground => ({
    ...shown.ground.value,
    demand: unitsByNode(connections.value, shown.duplex.value),
    peaks: false,
  }))
  return { connections, ground, error }
}
