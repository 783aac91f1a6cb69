<script setup lang="ts">
import { mayWrite } from '@/access/session'
import FigureCell from '@/ui/FigureCell.vue'
import { scaleDemand } from '@/variants/edits'
import type { Figure } from '@/variants/figures'
import { computed } from 'vue'
import { useEditor } from './editor'
import FigureTable from './FigureTable.vue'

defineProps<{ search: string }>()

const FACTOR: Figure = { name: 'factor', title: 'Demand factor', otherwise: '1' }

const { edit, inherited, nodeIds, varied } = useEditor()
const rows = computed(() => nodeIds.value.map((id) => ({ id, factor: varied.value.factors.get(id) })))
const overall = computed(() => varied.value.factors.get(undefined) ?? null)
</script>

<template>
  <div class="demand stack">
    <div class="row">
      Multiply all demand by
      <FigureCell
        label="Multiply all demand by"
        :value="overall"
        placeholder="1"
        :changed="overall !== null"
        :readonly="!mayWrite"
        @commit="edit(scaleDemand(undefined, $event))"
      />
    </div>
    <p class="muted">1.2 is 20% more. A connection is multiplied by this factor, and by that of each of its ends.</p>
    <FigureTable
      label="Demand by node"
      heading="Node"
      :rows="rows"
      :originals="inherited.nodes"
      :figures="[FACTOR]"
      :name-of="({ id }) => id"
      :search="search"
      @set="({ id }, { factor }) => edit(scaleDemand(id, factor ?? null))"
    >
      <template #name="{ row }">{{ row.id }}</template>
    </FigureTable>
  </div>
</template>

<style scoped>
.demand {
  max-width: 620px;
}
</style>
