<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { Target } from '@/map/scene'
import { useAddress } from '@/state/address'
import PanelCard from '@/ui/PanelCard.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { computed, ref, watch } from 'vue'
import DemandTable from './DemandTable.vue'
import GroupTable from './GroupTable.vue'
import LinkTable from './LinkTable.vue'
import NodeTable from './NodeTable.vue'
import VariantSettings from './VariantSettings.vue'

defineProps<{ parent: string }>()
const emit = defineEmits<{ select: [target: Target] }>()

const TABLES = { links: 'Links', nodes: 'Nodes', groups: 'Risk groups', demand: 'Demand', settings: 'Settings' }

const wanted = useAddress().parameter('table', { replace: true })
const table = computed(() => (wanted.value && Object.hasOwn(TABLES, wanted.value) ? wanted.value : 'links'))
const withCells = computed(() => mayWrite.value && !['groups', 'settings'].includes(table.value))
const search = ref('')
watch(table, () => (search.value = ''))

function select(target: Target) {
  emit('select', target)
  document.querySelector<HTMLElement>('[aria-label=Details]')?.focus()
}
</script>

<template>
  <PanelCard title="Figures" :hint="withCells ? 'Enter saves a cell and moves down. Esc restores it.' : undefined">
    <template #actions>
      <input
        v-if="table !== 'settings'"
        v-model="search"
        type="search"
        aria-label="Find a row"
        placeholder="Find a row"
      />
      <SegmentedControl :model-value="table" label="Table" :options="TABLES" @update:model-value="wanted = $event" />
    </template>
    <!-- A half-filled form survives a look at another table. -->
    <KeepAlive include="VariantSettings,GroupTable">
      <LinkTable v-if="table === 'links'" :search="search" @select="select({ kind: 'link', id: $event })" />
      <NodeTable v-else-if="table === 'nodes'" :search="search" @select="select({ kind: 'node', id: $event })" />
      <GroupTable v-else-if="table === 'groups'" :search="search" />
      <DemandTable v-else-if="table === 'demand'" :search="search" />
      <VariantSettings v-else :parent="parent" />
    </KeepAlive>
  </PanelCard>
</template>
