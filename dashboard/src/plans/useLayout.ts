import { useNetwork } from '@/api/networks'
import { layOut, withLinks } from '@/map/layout'
import type { Topology } from '@/map/topology'
import { computed } from 'vue'

/** A network's own layout, with further links that some plan has. */
export function useLayout(network: () => string, further: () => Topology['links']) {
  const { data, error } = useNetwork(network)
  const topology = computed(() => data.value?.topology)
  const places = computed(() => topology.value && layOut(topology.value))
  const layout = computed(() => {
    const own = places.value
    const added = further().filter(({ id, a, b }) => !own?.links.has(id) && own?.nodes.has(a) && own.nodes.has(b))
    return own && withLinks(own, [...(topology.value?.links ?? []), ...added])
  })
  return { layout, error }
}
