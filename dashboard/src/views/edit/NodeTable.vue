<script setup lang="ts">
import { setNode } from '@/variants/edits'
import { NODE_FIGURES } from '@/variants/figures'
import { useEditor } from './editor'
import FigureTable from './FigureTable.vue'

defineProps<{ search: string }>()
defineEmits<{ select: [node: string] }>()

const { edit, inherited, varied } = useEditor()
</script>

<template>
  <FigureTable
    label="Nodes"
    heading="Node"
    :rows="[...varied.nodes.values()]"
    :originals="inherited.nodes"
    :figures="NODE_FIGURES"
    :name-of="({ id }) => id"
    :search="search"
    @set="({ id }, values) => edit(setNode(id, values))"
  >
    <template #name="{ row }">
      <button class="link" @click="$emit('select', row.id)">{{ row.id }}</button>
      <span v-if="varied.settings.sites?.includes(row.id)" class="badge info">pinned site</span>
    </template>
  </FigureTable>
</template>
