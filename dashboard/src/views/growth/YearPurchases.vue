<script setup lang="ts">
import type { BillLine } from '@/api/schema'
import { money } from '@/format'
import type { Layout } from '@/map/layout'
import { itemName } from '@/plans/bill'
import { linkName } from '@/plans/names'
import { yearName } from '@/scenes/growth'
import { useAddress } from '@/state/address'
import DataTable from '@/ui/DataTable.vue'
import { type Column, numeric } from '@/ui/table'
import { ref } from 'vue'

const { layout } = defineProps<{ year: number; lines: BillLine[]; layout: Layout }>()

const { here } = useAddress()
const order = ref('-total')
const columns: Column<BillLine>[] = [
  {
    key: 'place',
    title: 'Where',
    value: ({ link, node }) => (link == null ? node : linkName(link, layout)),
    to: ({ link, node }) => here({ select: link == null ? `node:${node}` : `link:${link}` }),
  },
  { key: 'item', title: 'Item', value: itemName },
  numeric('bought', 'Buy', ({ bought }) => bought),
  numeric('total', 'Total', ({ total }) => total, money),
]
</script>

<template>
  <div class="stack tight">
    <h2>{{ yearName(year) }}: what to buy</h2>
    <DataTable
      v-model:order="order"
      label="Purchases"
      :rows="lines"
      :columns="columns"
      :page-size="12"
      empty="Nothing."
    />
  </div>
</template>
