<script setup lang="ts">
import { ref, useId, watch } from 'vue'
import { readFigure } from './figure'

const { value, whole } = defineProps<{
  label: string
  value: number | null
  placeholder: string
  whole?: boolean
  /** Marks a value that is not the original's. */
  changed?: boolean
  readonly?: boolean
}>()
const emit = defineEmits<{ commit: [value: number | null] }>()

const id = useId()
const written = () => (value === null ? '' : `${value}`)
const typed = ref(written())
const problem = ref<string>()

function restore() {
  typed.value = written()
  problem.value = undefined
}
watch(() => value, restore)

function commit(): boolean {
  const read = readFigure(typed.value, whole)
  problem.value = read.problem
  if (read.problem) return false
  if (read.value !== value) emit('commit', read.value)
  else restore()
  return true
}

/** To the same column of another row, as in a spreadsheet. */
function move({ target }: Event, rows: 1 | -1) {
  const cell = (target as HTMLElement).closest('td')
  if (!commit() || !cell) return
  const row = rows > 0 ? cell.parentElement?.nextElementSibling : cell.parentElement?.previousElementSibling
  const next = row?.children[cell.cellIndex]?.querySelector('input')
  next?.focus()
  next?.select()
}
</script>

<template>
  <span v-if="readonly" :class="{ changed, muted: value === null }">{{ value ?? placeholder }}</span>
  <span v-else class="cell">
    <input
      v-model="typed"
      :class="{ changed }"
      :aria-label="label"
      :aria-invalid="problem !== undefined"
      :aria-describedby="problem && id"
      :data-committed="typed === written()"
      :placeholder="placeholder"
      inputmode="decimal"
      autocomplete="off"
      @blur="commit"
      @keydown.enter.prevent="move($event, 1)"
      @keydown.down.prevent="move($event, 1)"
      @keydown.up.prevent="move($event, -1)"
      @keydown.esc="restore"
    />
    <small v-if="problem" :id="id" class="danger" role="alert">{{ problem }}</small>
  </span>
</template>

<style scoped>
.cell {
  display: inline-grid;
  width: var(--cell-width, 100px);
}
.cell input {
  width: 100%;
  min-height: 28px;
  padding: 2px 6px;
  font-variant-numeric: tabular-nums;
  text-align: right;
}
.changed {
  font-weight: 650;
}
.cell input.changed {
  border-color: var(--accent);
  background: var(--accent-wash);
}
.cell input[aria-invalid='true'] {
  border-color: var(--danger);
}
small {
  white-space: normal;
}
</style>
