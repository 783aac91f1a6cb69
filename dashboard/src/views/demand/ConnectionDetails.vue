<script setup lang="ts">
import type { CapacityReport, TracedRoute } from '@/api/schema'
import { sum } from '@/collections'
import { count, number } from '@/format'
import { useDemandShown } from '@/moments/useDemandShown'
import { type Connection, endsKey, endsName } from '@/plans/connections'
import ExposureList from '@/plans/ExposureList.vue'
import FailureLink from '@/plans/FailureLink.vue'
import RouteList from '@/plans/RouteList.vue'
import { useClassFilter } from '@/plans/useClassFilter'
import { useShown } from '@/state/shown'
import DetailHeading from '@/ui/DetailHeading.vue'
import { computed } from 'vue'

const { ends, capacity, routes } = defineProps<{ ends: Connection; capacity: CapacityReport; routes: TracedRoute[] }>()
defineEmits<{ close: [] }>()

const { duplex } = useShown()
const { connections } = useDemandShown()
const { chosen, inClass } = useClassFilter()

function own<T extends Connection>(items: T[]): T[] {
  const key = endsKey(ends, duplex.value)
  return inClass(items).filter((item) => endsKey(item, duplex.value) === key)
}

const units = computed(() => sum(own(connections.value), (connection) => connection.units))
const remedies = computed(() => own(capacity.remedies))
const prices = computed(() => own(capacity.estimates?.nextUnit ?? []))
const workingLinks = computed(() => [...new Set(routes.flatMap(({ working }) => working.links))])
</script>

<template>
  <DetailHeading
    :title="`${endsName(ends, duplex)}${ends.target == null ? ' → any site' : ''}`"
    :subtitle="`${units ? count(units, 'unit') : 'No demand'}${chosen ? ' in this class' : ''}`"
    @close="$emit('close')"
  />
  <ExposureList v-if="remedies.length > 0" :remedies="remedies" />
  <RouteList v-if="routes.length > 0" :routes="routes" />
  <p v-for="(next, index) in prices" :key="index">
    One more unit{{ next.class == null ? '' : ` of ${next.class}` }} would cost an estimated {{ number(next.price) }}.
  </p>
  <div v-if="workingLinks.length > 0">
    <h3>What if a link on a working path fails?</h3>
    <p class="row">
      <FailureLink v-for="link in workingLinks" :key="link" :failure="`link:${link}`" />
    </p>
  </div>
</template>
