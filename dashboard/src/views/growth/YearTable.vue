<script setup lang="ts">
import type { GrowthStudy, GrowthYear } from '@/api/schema'
import LineChart from '@/charts/LineChart.vue'
import type { Chart } from '@/charts/options'
import { gap, money } from '@/format'
import { purchasesText } from '@/plans/purchases'
import { scenarioTitle } from '@/plans/scenarios'
import { yearName } from '@/scenes/growth'
import { useAddress } from '@/state/address'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'

const { study, snapshot } = defineProps<{ study: GrowthStudy; snapshot?: string | null }>()
defineEmits<{ pick: [year: number] }>()

const { here, view } = useAddress()
const hint = computed(
  () =>
    `${scenarioTitle(study.scenario, study.sites.length > 0)}. Costs are at today’s prices and leave out transponders. A gap holds for its own year only.`,
)
const columns = computed((): Column<GrowthYear>[] => [
  {
    key: 'year',
    title: 'Year',
    value: ({ year }) => year,
    text: ({ year }) => yearName(year),
    to: ({ year }) => here({ year: `${year}`, select: undefined }),
  },
  numeric('cost', 'Cost', ({ cost }) => cost, money),
  numeric('total', 'So far', ({ totalCost }) => totalCost, money),
  { key: 'buy', title: 'To buy', value: ({ buy }) => purchasesText(buy) },
  ...(study.years.some(({ buy, cost }) => buy.billTotal != null && money(buy.billTotal) !== money(cost))
    ? [numeric<GrowthYear>('bill', 'Whole bill', ({ buy }) => buy.billTotal, money)]
    : []),
  numeric('units', 'Demand', ({ units }) => units),
  ...(study.years.some(({ exposedUnits }) => exposedUnits)
    ? [numeric<GrowthYear>('exposed', 'Exposed', ({ exposedUnits }) => exposedUnits)]
    : []),
  numeric('gap', 'Gap', (year) => year.gap, gap),
])
const chart = computed((): Chart => ({
  xName: 'Year',
  wholeX: true,
  yName: 'Cost',
  fromZero: true,
  lines: [
    { name: 'So far', tone: 'series-1', points: study.years.map(({ year, totalCost }) => [year, totalCost]) },
    { name: 'That year', tone: 'series-3', points: study.years.map(({ year, cost }) => [year, cost]) },
  ],
}))
</script>

<template>
  <PanelCard title="Year by year" :hint="hint">
    <template v-if="snapshot" #actions>
      <RouterLink :to="view('cost', { snapshot, round: undefined })">The snapshot that it grows from</RouterLink>
    </template>
    <div class="years columns">
      <DataTable label="Years" :rows="study.years" :columns="columns" :page-size="11">
        <template #buy="{ row }"
          ><p class="purchases">{{ purchasesText(row.buy) }}</p></template
        >
      </DataTable>
      <LineChart label="Cost by year" :chart="chart" @pick="$emit('pick', Math.round($event))" />
    </div>
  </PanelCard>
</template>

<style scoped>
.purchases {
  min-width: 220px;
}
@media (min-width: 981px) {
  .years {
    grid-template-columns: minmax(0, 2fr) minmax(0, 1fr);
  }
}
</style>
