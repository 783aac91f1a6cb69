<script setup lang="ts">
import { useWhatIf } from '@/api/plans'
import type { FibreReport } from '@/api/schema'
import { groupBy, sum } from '@/collections'
import { count, number } from '@/format'
import ConnectionLink from '@/plans/ConnectionLink.vue'
import { connectionKey } from '@/plans/connections'
import { useClassFilter } from '@/plans/useClassFilter'
import { useShown } from '@/state/shown'
import { computed } from 'vue'

const { fibre } = defineProps<{ fibre: FibreReport }>()

const MOST_NAMED = 6

const { duplex, moments, plain } = useShown()
const { chosen, inClass } = useClassFilter()
// The routes that a link's failure hits are exactly those that work over it.
const { data: whatIf } = useWhatIf(moments.plan, () => [`link:${fibre.link}`])

const sources = computed(() => {
  const routes = inClass(whatIf.value?.routes ?? []).filter(({ working }) => {
    const hop = working.links.indexOf(fibre.link)
    return hop >= 0 && (duplex.value || working.nodes[hop] === fibre.from)
  })
  return [...groupBy(routes, (route) => connectionKey(route, duplex.value))]
    .flatMap(([key, own]) => (own[0] ? [{ key, connection: own[0], units: sum(own, (route) => route.count) }] : []))
    .sort((a, b) => b.units - a.units)
})
</script>

<template>
  <p v-if="sources.length > 0" class="muted">
    Working load {{ moments.chosen.value ? `at ${moments.nameOf(moments.chosen.value.id)}, ` : ''
    }}{{ chosen ? 'in this class, ' : '' }}{{ plain ? 'from' : 'of' }}
    <template v-for="({ key, connection, units }, index) in sources.slice(0, MOST_NAMED)" :key="key"
      >{{ index ? ', ' : '' }}<ConnectionLink :connection="connection" />&nbsp;{{ number(units) }}</template
    >
    <template v-if="sources.length > MOST_NAMED"> and {{ count(sources.length - MOST_NAMED, 'other') }}</template>
  </p>
</template>

<style scoped>
p {
  font-size: 13px;
}
</style>
