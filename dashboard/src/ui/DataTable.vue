<script setup lang="ts" generic="Row">
import { number } from '@/format'
import { computed, ref, watch } from 'vue'
import { cellText, type Column, searched, sorted } from './table'

const {
  rows,
  columns,
  search,
  pageSize = 50,
  empty = 'Nothing to show.',
} = defineProps<{
  label: string
  rows: Row[]
  columns: Column<Row>[]
  search?: string
  pageSize?: number
  empty?: string
}>()
const order = defineModel<string | undefined>('order')

const shown = computed(() => sorted(searched(rows, columns, search), columns, order.value))
const wantedStart = ref(0)
const start = computed(() => (wantedStart.value < shown.value.length ? wantedStart.value : 0))
const page = computed(() => shown.value.slice(start.value, start.value + pageSize))
watch([() => search, order], () => (wantedStart.value = 0))

function direction({ key }: Column<Row>) {
  if (order.value === key) return 'ascending'
  return order.value === `-${key}` ? 'descending' : undefined
}

function sortBy(column: Column<Row>) {
  const descending = direction(column) ? direction(column) === 'ascending' : column.numeric
  order.value = descending ? `-${column.key}` : column.key
}
</script>

<template>
  <div class="stack tight">
    <div class="scroller" role="group" :aria-label="label" tabindex="0">
      <table :aria-label="label">
        <thead>
          <tr>
            <th
              v-for="column in columns"
              :key="column.key"
              scope="col"
              :class="{ numeric: column.numeric }"
              :aria-sort="direction(column)"
            >
              <button type="button" @click="sortBy(column)">{{ column.title }}</button>
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(row, index) in page" :key="index">
            <td v-for="column in columns" :key="column.key" :class="{ numeric: column.numeric }">
              <slot :name="column.key" :row="row">
                <RouterLink v-if="column.to?.(row)" :to="column.to(row) ?? {}">{{ cellText(column, row) }}</RouterLink>
                <template v-else>{{ cellText(column, row) }}</template>
              </slot>
            </td>
          </tr>
          <tr v-if="shown.length === 0">
            <td :colspan="columns.length" class="empty muted">
              {{ rows.length ? `Nothing matches “${search}”.` : empty }}
            </td>
          </tr>
        </tbody>
      </table>
    </div>
    <div v-if="shown.length > pageSize" class="pager row">
      <small class="muted"
        >{{ number(start + 1) }}–{{ number(start + page.length) }} of {{ number(shown.length) }}</small
      >
      <button class="button small" :disabled="start === 0" @click="wantedStart = start - pageSize">Previous</button>
      <button class="button small" :disabled="start + pageSize >= shown.length" @click="wantedStart = start + pageSize">
        Next
      </button>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  position: relative;
  overflow-x: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
  font-size: 13px;
}
th,
td {
  padding: 6px 8px;
  border-bottom: 1px solid var(--border);
  text-align: left;
}
th:first-child,
td:first-child {
  padding-left: 0;
}
th:last-child,
td:last-child {
  padding-right: 0;
}
th {
  padding-block: 2px;
  vertical-align: bottom;
}
th button {
  min-width: 24px;
  min-height: 24px;
  padding: 0;
  border: 0;
  outline-offset: -2px;
  background: none;
  color: var(--muted);
  font-size: 12px;
  font-weight: 560;
  text-align: inherit;
  cursor: pointer;
}
th[aria-sort] button {
  color: var(--text);
}
th[aria-sort='ascending'] button::after {
  content: '\a0↑' / '';
}
th[aria-sort='descending'] button::after {
  content: '\a0↓' / '';
}
tbody tr:hover {
  background: var(--page);
}
td a:not(:hover) {
  text-decoration: none;
}
.numeric {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
td.numeric,
td:first-child a {
  white-space: nowrap;
}
.numeric + :not(.numeric) {
  padding-left: 22px;
}
td.empty {
  padding: 20px;
  text-align: center;
}
.pager {
  justify-content: end;
  gap: 6px;
}
@media (max-width: 700px) {
  /* A shadow says that more columns follow. The cover scrolls along, and hides it at the end. */
  .scroller {
    background:
      linear-gradient(to left, var(--surface) 50%, transparent) right / 32px 100% no-repeat local,
      linear-gradient(to left, var(--idle), transparent) right / 12px 100% no-repeat;
  }
  td:not(.numeric) {
    min-width: 120px;
  }
}
</style>
