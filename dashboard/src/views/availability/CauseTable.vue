<script setup lang="ts">
import type { DowntimeCause } from '@/api/schema'
import { minutes } from '@/availability/figures'
import { failuresName } from '@/plans/names'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'

defineProps<{ title: string; hint: string; causes: DowntimeCause[] }>()
const { view } = useAddress()
const { layout } = useShown()

const columns: Column<DowntimeCause>[] = [
  {
    key: 'failure',
    title: 'Failure',
    value: ({ failures }) => failuresName(failures, layout.value),
    to: ({ failures }) => view('failures', { failure: failures }),
  },
  numeric(
    'minutes',
    'Minutes a year',
    (cause) => cause.minutes,
    (value) => minutes(value ?? 0),
  ),
  numeric('units', 'Units down', ({ units }) => units),
  numeric('contending', 'Of those, contending', ({ contending }) => contending),
]
</script>

<template>
  <PanelCard :title="title" :hint="hint">
    <DataTable :label="title" :rows="causes" :columns="columns" empty="None causes any downtime." />
  </PanelCard>
</template>

<style scoped>
/* A pair's name is long, and must leave room for its minutes on a phone. */
:deep(td:first-child) {
  min-width: 150px;
}
:deep(.scroller td:first-child a) {
  white-space: normal;
}
</style>
