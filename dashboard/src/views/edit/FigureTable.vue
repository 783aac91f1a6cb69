<script setup lang="ts" generic="Row extends { id: string }">
import { mayWrite } from '@/access/session'
import DataTable from '@/ui/DataTable.vue'
import FigureCell from '@/ui/FigureCell.vue'
import { type Column, numeric } from '@/ui/table'
import { type Figure, figureOf } from '@/variants/figures'
import { computed } from 'vue'

const { figures, heading, nameOf } = defineProps<{
  label: string
  heading: string
  rows: Row[]
  /** The parent's rows, by id. */
  originals: Map<string, object>
  figures: Figure[]
  nameOf: (row: Row) => string
  search: string
}>()
defineEmits<{ set: [row: Row, values: Record<string, number | null>] }>()
defineSlots<{ name(props: { row: Row }): unknown }>()

const columns = computed((): Column<Row>[] => [
  { key: 'name', title: heading, value: nameOf, text: (row) => `${nameOf(row)} ${row.id}` },
  ...figures.map((figure) => numeric(figure.name, figure.title, (row: Row) => figureOf(row, figure))),
])
</script>

<template>
  <DataTable :label="label" :rows="rows" :columns="columns" :search="search" :page-size="20">
    <template #name="{ row }"
      ><div class="name"><slot name="name" :row="row" /></div
    ></template>
    <template v-for="figure in figures" :key="figure.name" #[figure.name]="{ row }">
      <FigureCell
        :key="row.id"
        :label="`${figure.title} of ${nameOf(row)}`"
        :value="figureOf(row, figure)"
        :placeholder="figure.otherwise"
        :whole="figure.whole"
        :changed="figureOf(row, figure) !== figureOf(originals.get(row.id), figure)"
        :readonly="!mayWrite"
        @commit="$emit('set', row, { [figure.name]: $event })"
      />
    </template>
  </DataTable>
</template>

<style scoped>
.name {
  display: flex;
  gap: 4px;
  align-items: center;
}
/* A row keeps its name while its figures scroll sideways. */
:deep(tr > :first-child) {
  position: sticky;
  left: 0;
  background: var(--surface);
}
:deep(.scroller) {
  scroll-padding-left: 160px;
}
</style>
