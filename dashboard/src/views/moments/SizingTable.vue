<script setup lang="ts">
import { useCapacity } from '@/api/plans'
import type { FibreReport, SiteReport } from '@/api/schema'
import SizingMoments from '@/moments/SizingMoments.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import { type Column, numeric } from '@/ui/table'
import { computed, ref } from 'vue'

const { view } = useAddress()
const { moments, plan, withSites } = useShown()
const { data: capacity, error } = useCapacity(plan)
const search = ref('')
const order = ref('-total')

const rows = computed(() =>
  [...(capacity.value?.sites ?? []), ...(capacity.value?.fibres ?? [])].filter(({ total }) => total > 0),
)
const columns: Column<FibreReport | SiteReport>[] = [
  {
    key: 'place',
    title: 'Where',
    value: (row) => ('site' in row ? `Servers at ${row.site}` : `${row.from} → ${row.to}`),
    to: (row) => view('capacity', { select: 'site' in row ? `node:${row.site}` : `link:${row.link}` }),
  },
  numeric('total', 'Total', ({ total }) => total),
  { key: 'moments', title: 'Sized by', value: ({ sizedBy }) => sizedBy.map(moments.nameOf).join(' ') },
]
</script>

<template>
  <PanelCard
    :title="`What sizes each fibre${withSites ? ' and site' : ''}`"
    hint="The weightiest moment first. Each leads to what-if at that moment."
  >
    <template #actions>
      <input v-model="search" type="search" aria-label="Find a place or time" placeholder="Find a place or time" />
    </template>
    <QueryState :error="error" :loading="!capacity" />
    <DataTable
      v-if="capacity"
      v-model:order="order"
      label="Sizing moments"
      :rows="rows"
      :columns="columns"
      :search="search"
      :page-size="10"
    >
      <template #moments="{ row }"><SizingMoments :report="row" /></template>
    </DataTable>
  </PanelCard>
</template>
