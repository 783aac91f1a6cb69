<script setup lang="ts">
import type { PlanDifference } from '@/api/schema'
import { signed, signedPercent } from '@/format'
import type { Layout } from '@/map/layout'
import DataTable from '@/ui/DataTable.vue'
import FigureList from '@/ui/FigureList.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'
import { linkName } from './names'

const { difference, layout, withSites } = defineProps<{
  difference: PlanDifference
  layout: Layout
  withSites: boolean
}>()

const withServers = computed(() => withSites || difference.sites.length > 0)

const rows = computed(() => [
  ...(difference.linksToBuild ?? []).map((link) => ({
    name: `New link ${linkName(link, layout)}`,
    before: 0,
    after: 1,
    change: 1,
  })),
  ...(difference.modules ?? []).map((some) => ({
    ...some,
    name: `${some.module} ${some.link == null ? `at ${some.site}` : `on ${linkName(some.link, layout)}`}`,
  })),
  ...difference.sites.map((site) => ({ ...site, name: `Servers at ${site.site}` })),
  ...difference.fibres.map((fibre) => ({ ...fibre, name: `${fibre.from} → ${fibre.to}` })),
])
const firstTitle = computed(() => {
  if (rows.value.length > difference.sites.length + difference.fibres.length) return 'Item'
  return withServers.value ? 'Site or fibre' : 'Fibre'
})
const columns = computed((): Column<(typeof rows.value)[number]>[] => [
  { key: 'name', title: firstTitle.value, value: (row) => row.name },
  numeric('before', 'Before', (row) => row.before),
  numeric('after', 'After', (row) => row.after),
  numeric('change', 'Change', (row) => row.change, signed),
])
</script>

<template>
  <div class="stack tight">
    <FigureList
      :figures="{ 'Change in cost': `${signed(difference.costChange)} (${signedPercent(difference.costPercent)})` }"
    />
    <FigureList
      :figures="{
        'Wavelengths to add': difference.addWavelengths,
        'Wavelengths to release': difference.releaseWavelengths,
      }"
    />
    <FigureList
      v-if="withServers"
      :figures="{ 'Servers to add': difference.addServers, 'Servers to release': difference.releaseServers }"
    />
    <DataTable
      label="Changes"
      :rows="rows"
      :columns="columns"
      :page-size="10"
      empty="The two plans need the same capacity."
    />
  </div>
</template>
