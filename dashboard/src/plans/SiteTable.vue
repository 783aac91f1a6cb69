<script setup lang="ts">
import type { SiteReport } from '@/api/schema'
import { useAddress } from '@/state/address'
import DataTable from '@/ui/DataTable.vue'
import { type Column, numeric } from '@/ui/table'

defineProps<{ sites: SiteReport[] }>()
const { view } = useAddress()

const columns: Column<SiteReport>[] = [
  {
    key: 'site',
    title: 'Site',
    value: ({ site }) => site,
    to: ({ site }) => view('capacity', { select: `node:${site}` }),
  },
  numeric('working', 'Working', (site) => site.working),
  numeric('spare', 'Spare', (site) => site.spare),
  numeric('total', 'Servers', (site) => site.total),
]
</script>

<template>
  <DataTable label="Servers at each site" :rows="sites" :columns="columns" :page-size="10" />
</template>
