<script setup lang="ts">
import { sum } from '@/collections'
import { count } from '@/format'
import { useDemandShown } from '@/moments/useDemandShown'
import { useClassFilter } from '@/plans/useClassFilter'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import { type Column, numeric } from '@/ui/table'
import type { ConnectionDemand } from '@/api/schema'
import { connectionName } from '@/plans/connections'
import { computed, ref } from 'vue'

const { duplex } = useShown()
const { connections } = useDemandShown()
const { inClass } = useClassFilter()
const { here } = useAddress()

const rows = computed(() => inClass(connections.value))
const order = ref('-units')
const columns: Column<ConnectionDemand>[] = [
  {
    key: 'connection',
    title: 'Connection',
    value: (row) => connectionName(row, duplex.value),
    to: ({ source, target }) => here({ source, target: target ?? undefined }),
  },
  numeric('units', 'Units', ({ units }) => units),
]
</script>

<template>
  <div>
    <h2>
      {{
        count(
          sum(rows, ({ units }) => units),
          'unit',
        )
      }}
      on {{ count(rows.length, 'connection') }}
    </h2>
    <p class="muted">Choose one for its routes.{{ duplex ? ' A duplex pair stands in two cells.' : '' }}</p>
  </div>
  <DataTable v-model:order="order" label="Connections" :rows="rows" :columns="columns" :page-size="5" />
</template>
