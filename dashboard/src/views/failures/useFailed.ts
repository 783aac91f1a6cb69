import { useAddress } from '@/state/address'
import { computed } from 'vue'

/** The failures that the address chooses. With `several`, a pick adds one or takes it away, and otherwise replaces them. */
export function useFailed() {
  const { change, here, list, parameter } = useAddress()
  const failed = list('failure')
  const asked = parameter('several')
  const several = computed({
    get: () => asked.value !== undefined || failed.value.length > 1,
    set: (on) => void change(on ? { several: 'on' } : { several: undefined, failure: failed.value.at(-1) }),
  })

  function picking(failure: string) {
    if (!several.value) return here({ failure })
    const others = failed.value.filter((other) => other !== failure)
    return here({ several: 'on', failure: others.length < failed.value.length ? others : [...others, failure] })
  }

  return {
    failed,
    several,
    picking,
    clear: () => change({ failure: undefined, several: several.value ? 'on' : undefined }),
  }
}
