<script setup lang="ts">
import type { HistoryItem } from '@/api/schema'
import { gap, time } from '@/format'
import StateBadge from '@/plans/StateBadge.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed, ref } from 'vue'

const { items } = defineProps<{ items: HistoryItem[] }>()

const { nameOf, round, scenario, withSites } = useShown()
const { here, view } = useAddress()
const search = ref('')
const baseline = computed(() => round.value.network.baseline)

const pin = (item: HistoryItem) => ({ snapshot: item.id, round: item.round?.toString() })
const figures = (item: HistoryItem) => item.plans.find((plan) => plan.scenario === scenario.value)

const everyColumn = (): Column<HistoryItem>[] => [
  {
    key: 'time',
    title: 'Time',
    value: (item) => Date.parse(item.time),
    text: (item) => time(item.time),
    to: (item) => here(pin(item)),
  },
  { key: 'id', title: 'Snapshot', value: (item) => item.id },
  { key: 'state', title: 'State', value: (item) => item.state },
  numeric('demand', 'Demand', (item) => item.totalDemand),
  numeric('cost', 'Cost', (item) => figures(item)?.cost),
  numeric('wavelengths', 'Wavelengths', (item) => figures(item)?.wavelengths),
  numeric('servers', 'Servers', (item) => figures(item)?.servers),
  numeric('gap', 'Gap', (item) => figures(item)?.gap, gap),
  ...(baseline.value
    ? [
        numeric<HistoryItem>('add-wavelengths', 'Wavelengths short', (item) => item.shortfall?.wavelengths),
        numeric<HistoryItem>('add-servers', 'Servers short', (item) => item.shortfall?.servers),
      ]
    : []),
]
const columns = computed(() => {
  const withServers = withSites.value || items.some((item) => figures(item)?.servers)
  return everyColumn().filter(({ key }) => withServers || !key.endsWith('servers'))
})
</script>

<template>
  <PanelCard
    title="Snapshots"
    :hint="`Figures for ${nameOf(scenario)}.${baseline ? ` Shortfalls are against the baseline as built, under ${nameOf(baseline.scenario)}.` : ''}`"
  >
    <template #actions
      ><input v-model="search" type="search" aria-label="Find a snapshot" placeholder="Find a snapshot"
    /></template>
    <DataTable label="Snapshots" :rows="items" :columns="columns" :search="search" :page-size="15">
      <template #state="{ row }">
        <span class="badges row">
          <StateBadge :state="row.state" />
          <span v-if="row.id === round.overview.id" class="badge info">shown</span>
          <span v-if="row.id === baseline?.snapshot" class="badge info">baseline</span>
          <span v-if="figures(row)?.stillCarried" class="badge good">no new solve</span>
          <span v-if="row.sample" class="badge warning">sample</span>
          <span v-if="row.repeated" class="badge">sent again</span>
          <RouterLink v-if="row.sitesMoved" class="badge warning" :to="view('sites', pin(row))"
            >sites moved: why?</RouterLink
          >
        </span>
      </template>
    </DataTable>
  </PanelCard>
</template>

<style scoped>
.badges {
  gap: 4px;
}
</style>
