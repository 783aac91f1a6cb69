<script setup lang="ts">
import type { MomentItem } from '@/api/schema'
import { number } from '@/format'
import { momentName } from '@/moments/moments'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'

const { leftOut } = defineProps<{ label: string; rows: MomentItem[]; leftOut?: boolean }>()

const { view } = useAddress()
const { withSites } = useShown()

const columns = computed((): Column<MomentItem>[] => [
  {
    key: 'time',
    title: 'Time',
    value: (moment) => Date.parse(moment.time),
    text: momentName,
    to: (moment) => (moment.leftOut ? undefined : view('tables', { table: 'routes', moment: moment.id })),
  },
  numeric('units', 'Units', ({ units }) => units),
  ...(leftOut
    ? []
    : [
        numeric<MomentItem>(
          'routing',
          'Routing',
          ({ routing }) => routing,
          (routing) => (routing == null ? 'left out' : number(routing)),
        ),
        numeric<MomentItem>('sizes', `Fibres${withSites.value ? ' and sites' : ''} it sizes`, ({ sizes }) => sizes),
      ]),
  { key: 'id', title: 'Snapshot', value: ({ id }) => id },
])
</script>

<template>
  <DataTable :label="label" :rows="rows" :columns="columns" :page-size="10" />
</template>
