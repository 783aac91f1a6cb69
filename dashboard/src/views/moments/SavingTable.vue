<script setup lang="ts">
import { gap, percentDown } from '@/format'
import { saving } from '@/plans/savings'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'

const { round, traitsOf } = useShown()

const rows = computed(() =>
  round.value.comparison.rows.flatMap((row) => {
    const series = traitsOf(row.scenario)?.series
    return series ? [{ ...row, series }] : []
  }),
)
const columns: Column<(typeof rows.value)[number]>[] = [
  { key: 'scenario', title: 'Scenario', value: ({ title }) => title },
  numeric('saving', 'Saving', ({ cost, series }) => saving(cost, series.peaksCost), percentDown),
  numeric('cost', 'Cost', ({ cost }) => cost),
  numeric('peaks', 'Cost for the peaks', ({ series }) => series.peaksCost),
  numeric('gap', 'Proven gap', (row) => row.gap, gap),
  numeric('routings', 'Routings', ({ series }) => series.routings),
  numeric('changes', 'Changes', ({ series }) => series.changes),
  numeric('moved', 'Units moved', ({ series }) => series.unitsMoved),
  numeric('most', 'Most at one change', ({ series }) => series.mostUnitsMoved),
]
</script>

<template>
  <PanelCard
    title="The saving, and the work for it"
    hint="Against a plan for every peak of the carried moments at once. A routing is a full set of protected routes. When the next moment needs another, some units move to other routes."
  >
    <DataTable label="Saving against the peaks" :rows="rows" :columns="columns" />
  </PanelCard>
</template>
