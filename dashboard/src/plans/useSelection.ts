import { readTarget, writeTarget } from '@/plans/names'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import { computed } from 'vue'

/** The link or node that the address selects, if the network has it. */
export function useSelection() {
  const { layout } = useShown()
  const text = useAddress().parameter('select')
  return computed({
    get() {
      const target = readTarget(text.value)
      return target && (target.kind === 'link' ? layout.value.links : layout.value.nodes).has(target.id)
        ? target
        : undefined
    },
    set: (target) => (text.value = writeTarget(target)),
  })
}
