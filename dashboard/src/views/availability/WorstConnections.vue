<script setup lang="ts">
import type { ConnectionAvailability } from '@/api/schema'
import { errorMinutes, minutesDown, minutesRange, percentUptime } from '@/availability/figures'
import { routesOf } from '@/plans/addresses'
import ClassFilter from '@/plans/ClassFilter.vue'
import { connectionName } from '@/plans/connections'
import { useClassFilter } from '@/plans/useClassFilter'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed, ref } from 'vue'

const { connections } = defineProps<{ connections: ConnectionAvailability[] }>()
const { view } = useAddress()
const { duplex } = useShown()
const { inClass } = useClassFilter()
const rows = computed(() => inClass(connections))
const order = ref('-minutes')
const search = ref('')

const columns: Column<ConnectionAvailability>[] = [
  {
    key: 'connection',
    title: 'Connection',
    value: (row) => connectionName(row, duplex.value),
    to: (row) => routesOf(row, view),
  },
  {
    key: 'minutes',
    title: 'Minutes down a year',
    value: ({ low }) => minutesDown(low),
    text: minutesRange,
    numeric: true,
  },
  numeric(
    'error',
    'Sampling error, minutes',
    ({ error }) => error ?? 0,
    (error) => (error ? `±${errorMinutes(error)}` : 'Exact'),
  ),
  numeric(
    'low',
    'Low',
    ({ low }) => low,
    (low) => percentUptime(low ?? 0),
  ),
  numeric(
    'high',
    'High',
    ({ high }) => high,
    (high) => percentUptime(high ?? 0),
  ),
  numeric('units', 'Units', ({ units }) => units),
]
</script>

<template>
  <PanelCard title="Worst connections" hint="Each leads to its routes on the map.">
    <template #actions>
      <ClassFilter />
      <input v-model="search" type="search" aria-label="Find a connection" placeholder="Find a connection" />
    </template>
    <DataTable
      v-model:order="order"
      label="Connections"
      :rows="rows"
      :columns="columns"
      :search="search"
      :page-size="10"
    />
  </PanelCard>
</template>
