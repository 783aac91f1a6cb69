<script setup lang="ts">
import type { BillLine } from '@/api/schema'
import { money } from '@/format'
import { fillText, itemName, priceUse } from '@/plans/bill'
import { linkName } from '@/plans/names'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'

const { lines } = defineProps<{ lines: BillLine[] }>()

const { here, parameter } = useAddress()
const { layout } = useShown()
const search = parameter('search', { replace: true })
const order = parameter('order', { replace: true })

const fill: Column<BillLine> = {
  ...numeric('fill', 'Fill', (line) => line.fill?.share),
  text: (line) => (line.fill ? fillText(line.fill) : '–'),
}
const columns = computed((): Column<BillLine>[] => [
  { key: 'item', title: 'Item', value: itemName },
  {
    key: 'place',
    title: 'Where',
    value: ({ link, node }) => (link == null ? node : linkName(link, layout.value)),
    to: ({ link, node }) => here({ select: link == null ? `node:${node}` : `link:${link}` }),
  },
  ...(lines.some((line) => line.installed)
    ? [numeric<BillLine>('installed', 'Installed', (line) => line.installed)]
    : []),
  numeric('bought', 'To buy', ({ bought }) => bought),
  numeric('price', 'Price', ({ price }) => price, money),
  numeric('total', 'Total', ({ total }) => total, money),
  ...(lines.some((line) => line.fill) ? [fill] : []),
  { key: 'use', title: 'Its price is', value: ({ optimised }) => priceUse(optimised) },
])
</script>

<template>
  <PanelCard
    title="Bill of materials"
    hint="Fill is the load in the worst failure, against all the modules of a site, or of a link in its fuller direction."
  >
    <template #actions>
      <input v-model="search" type="search" aria-label="Find an item or place" placeholder="Find an item or place" />
    </template>
    <DataTable
      v-model:order="order"
      label="Bill of materials"
      :rows="lines"
      :columns="columns"
      :search="search"
      :page-size="20"
      empty="Nothing to buy."
    />
  </PanelCard>
</template>
