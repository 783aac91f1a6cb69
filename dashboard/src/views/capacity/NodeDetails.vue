<script setup lang="ts">
import type { CapacityReport, TracedRoute } from '@/api/schema'
import { number } from '@/format'
import MomentBar from '@/moments/MomentBar.vue'
import { useDemandShown } from '@/moments/useDemandShown'
import ClassFilter from '@/plans/ClassFilter.vue'
import { endsOf, isPlain } from '@/plans/connections'
import ExposureList from '@/plans/ExposureList.vue'
import FailureLink from '@/plans/FailureLink.vue'
import RouteList from '@/plans/RouteList.vue'
import { useClassFilter } from '@/plans/useClassFilter'
import { demandLine } from '@/scenes/basics'
import DetailHeading from '@/ui/DetailHeading.vue'
import { computed } from 'vue'
import WorstFailures from './WorstFailures.vue'

const { id, capacity } = defineProps<{ id: string; capacity: CapacityReport; routes: TracedRoute[] }>()
defineEmits<{ close: [] }>()

const { ground } = useDemandShown()
const { chosen } = useClassFilter()
const site = computed(() => capacity.sites.find((report) => report.site === id))
const nextUnit = computed(() => capacity.estimates?.nextUnit.find((price) => price.source === id && isPlain(price)))
const remedies = computed(() => capacity.remedies.filter((remedy) => endsOf(remedy).includes(id)))
</script>

<template>
  <DetailHeading
    :title="id"
    :subtitle="`${site ? 'Site' : 'Node'} · ${demandLine(ground, id)}`"
    @close="$emit('close')"
  />
  <p class="row">
    <FailureLink v-if="site" class="button" :failure="`site:${id}`">What if the site fails?</FailureLink>
    <FailureLink class="button" :failure="`node:${id}`">What if the node fails?</FailureLink>
  </p>
  <ClassFilter />
  <p v-if="nextUnit">
    One more {{ ground.plain ? 'unit' : 'anycast unit without a class' }} here would cost an estimated
    {{ number(nextUnit.price) }}.
  </p>
  <ExposureList v-if="remedies.length > 0" :remedies="remedies" />
  <WorstFailures v-if="site" title="Servers" unit="server" :report="site" />
  <MomentBar />
  <div v-if="routes.length > 0" class="stack tight">
    <h3>Routes</h3>
    <RouteList :routes="routes" />
  </div>
  <p v-else-if="chosen" class="muted">No route of this class starts here.</p>
</template>
