<script setup lang="ts">
import type { Filling } from '@/api/schema'
import type { Layout } from '@/map/layout'
import { linkName } from '@/plans/names'
import { yearName } from '@/scenes/growth'
import { useAddress } from '@/state/address'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed, ref } from 'vue'

const { fills, layout, year } = defineProps<{ fills: Filling[]; year: number; layout: Layout }>()

const { here } = useAddress()
const search = ref('')
const when = (some: number | null | undefined) => (some == null ? '–' : yearName(some))
const columns = computed((): Column<Filling>[] => [
  {
    key: 'place',
    title: 'Link or site',
    value: ({ link, site }) => (link == null ? `Site ${site}` : linkName(link, layout)),
    to: ({ link, site }) => here({ select: link == null ? `node:${site}` : `link:${link}` }),
  },
  numeric('full', 'First full', ({ fullIn }) => fullIn, when),
  ...(fills.some(({ maximum }) => maximum != null)
    ? [numeric<Filling>('maximum', 'At its maximum', ({ atMaximumIn }) => atMaximumIn, when)]
    : []),
  numeric('load', `Load, ${yearName(year).toLowerCase()}`, ({ loads }) => loads[year]),
  numeric('room', `Room, ${yearName(year).toLowerCase()}`, ({ rooms }) => rooms[year]),
  { key: 'extended', title: 'Room is bought in years', value: ({ extendedIn }) => extendedIn.join(', ') || null },
])
</script>

<template>
  <PanelCard
    title="When each fills up"
    hint="Full is the first year that needs all the room that stood before: what its modules hold, or else what is installed."
  >
    <template #actions>
      <input v-model="search" type="search" aria-label="Find a link or site" placeholder="Find a link or site" />
    </template>
    <DataTable label="Fill" :rows="fills" :columns="columns" :search="search" :page-size="15" />
  </PanelCard>
</template>
