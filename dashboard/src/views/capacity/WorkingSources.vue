<script setup lang="ts">
import { useWhatIf } from '@/api/plans'
import type { FibreReport } from '@/api/schema'
import { groupBy, sum } from '@/collections'
import { count, number } from '@/format'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import { computed } from 'vue'

const { fibre } = defineProps<{ fibre: FibreReport }>()

const MOST_NAMED = 6

const { here } = useAddress()
// The routes that a link's failure hits are exactly those that work over it.
const { data: whatIf } = useWhatIf(useShown().plan, () => `link:${fibre.link}`)

const sources = computed(() => {
  const routes = whatIf.value?.routes.filter(
    ({ working }) => working.nodes[working.links.indexOf(fibre.link)] === fibre.from,
  )
  return [...groupBy(routes ?? [], (route) => route.source)]
    .map(([source, own]) => ({ source, units: sum(own, (route) => route.count) }))
    .sort((a, b) => b.units - a.units)
})
</script>

<template>
  <p v-if="sources.length > 0" class="muted">
    Working load from
    <template v-for="({ source, units }, index) in sources.slice(0, MOST_NAMED)" :key="source"
      >{{ index ? ', ' : '' }}<RouterLink :to="here({ select: `node:${source}` })">{{ source }}</RouterLink
      >&nbsp;{{ number(units) }}</template
    >
    <template v-if="sources.length > MOST_NAMED"> and {{ count(sources.length - MOST_NAMED, 'other') }}</template>
  </p>
</template>

<style scoped>
p {
  font-size: 13px;
}
</style>
