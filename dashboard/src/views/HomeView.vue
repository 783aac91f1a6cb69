<script setup lang="ts">
import { useNetworks } from '@/api/networks'
import type { NetworkSummary } from '@/api/schema'
import { time } from '@/format'
import DataTable from '@/ui/DataTable.vue'
import EmptyState from '@/ui/EmptyState.vue'
import PageHeading from '@/ui/PageHeading.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { computed, ref, watchEffect } from 'vue'
import { useRouter } from 'vue-router'

const router = useRouter()
const { data: all } = useNetworks()
const networks = computed(() => all.value?.filter(({ parent }) => !parent))
const search = ref('')
const open = ({ id }: NetworkSummary) => ({ name: 'cost', params: { network: id } })

watchEffect(() => {
  const [only, another] = networks.value ?? []
  if (only && !another) void router.replace(open(only))
})

const columns: Column<NetworkSummary>[] = [
  { key: 'id', title: 'Network', value: ({ id }) => id, to: open },
  { key: 'name', title: 'Name', value: ({ name }) => name },
  {
    key: 'latest',
    title: 'Newest planned snapshot',
    value: ({ partial, latest }) => (partial ?? latest)?.time,
    text: ({ partial, latest }) => (partial ? `${time(partial.time)}, in some scenarios` : time(latest?.time)),
  },
  numeric('nodes', 'Nodes', ({ nodes }) => nodes),
  numeric('links', 'Links', ({ links }) => links),
]
</script>

<template>
  <template v-if="networks?.length">
    <PageHeading title="Choose a network" />
    <PanelCard title="Networks">
      <template #actions
        ><input v-model="search" type="search" aria-label="Find a network" placeholder="Find a network"
      /></template>
      <DataTable label="Networks" :rows="networks" :columns="columns" :search="search" />
    </PanelCard>
  </template>
  <EmptyState v-else title="No networks yet">
    <p>Drop in a topology and a demand file to see what protection costs, and where the capacity goes.</p>
    <RouterLink class="button primary" :to="{ name: 'new' }">Plan your own network</RouterLink>
  </EmptyState>
</template>
