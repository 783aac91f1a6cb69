<script setup lang="ts">
import { useRejections } from '@/api/networks'
import type { Rejected } from '@/api/schema'
import { time } from '@/format'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import type { Column } from '@/ui/table'
import { ref } from 'vue'

const { network } = defineProps<{ network: string }>()

const scope = ref('this')
const { data: rejections, error } = useRejections(() => (scope.value === 'this' ? network : undefined))

const columns: Column<Rejected>[] = [
  { key: 'time', title: 'Time', value: ({ at }) => Date.parse(at), text: ({ at }) => time(at) },
  { key: 'network', title: 'Network', value: (rejected) => rejected.network },
  { key: 'source', title: 'Came by', value: ({ source }) => source },
  { key: 'reason', title: 'Reason', value: ({ reason }) => reason },
]
</script>

<template>
  <PanelCard
    title="Rejected snapshots"
    hint="The newest 100. A record that names no known network shows only under all networks."
  >
    <template #actions
      ><SegmentedControl v-model="scope" label="Rejections of" :options="{ this: 'This network', all: 'All networks' }"
    /></template>
    <QueryState :error="error" :loading="!rejections" />
    <DataTable
      v-if="rejections"
      label="Rejections"
      :rows="rejections"
      :columns="columns"
      :page-size="10"
      empty="Nothing has been rejected."
    >
      <template #reason="{ row }">
        <details :key="row.id">
          <summary>{{ row.reason }}</summary>
          <pre><code>{{ row.excerpt }}</code></pre>
        </details>
      </template>
    </DataTable>
  </PanelCard>
</template>

<style scoped>
summary {
  overflow-wrap: anywhere;
}
</style>
