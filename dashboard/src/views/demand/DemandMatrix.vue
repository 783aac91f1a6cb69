<script setup lang="ts">
import { count, number } from '@/format'
import { useDemandShown } from '@/moments/useDemandShown'
import { type Connection, endsName } from '@/plans/connections'
import { useClassFilter } from '@/plans/useClassFilter'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import type { Cell } from '@/ui/gridWindow'
import HeatGrid from '@/ui/HeatGrid.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { matches } from '@/ui/table'
import { computed, shallowRef } from 'vue'
import { matrixOf } from './matrix'

const selected = defineModel<Connection | undefined>({ required: true })

const ANYCAST = 'Any site'
const CELLS = { figures: 'Figures', overview: 'Overview' }

const { duplex } = useShown()
const { connections } = useDemandShown()
const { inClass } = useClassFilter()
const { parameter } = useAddress()
const cells = parameter('cells', { replace: true })
const rowSearch = parameter('rows', { replace: true })
const columnSearch = parameter('columns', { replace: true })

const matrix = computed(() => matrixOf(inClass(connections.value), duplex.value))
const sources = computed(() => matrix.value.sources.filter((node) => matches(node, rowSearch.value ?? '')))
const targets = computed(() =>
  matrix.value.targets.filter((node) => matches(node ?? ANYCAST, columnSearch.value ?? '')),
)
const headings = computed(() => targets.value.map((target) => target ?? ANYCAST))

const endsAt = ({ row, column }: Cell) => ({ source: sources.value[row] ?? '', target: targets.value[column] ?? null })
function unitsAt(cell: Cell) {
  const { source, target } = endsAt(cell)
  return matrix.value.units(source, target)
}

const selectedCell = computed(() => {
  if (!selected.value) return undefined
  const row = sources.value.indexOf(selected.value.source)
  const column = targets.value.indexOf(selected.value.target ?? null)
  return row < 0 || column < 0 ? undefined : { row, column }
})

const pointed = shallowRef<Cell>()
const reading = computed(() => {
  if (!pointed.value) return `Units, up to ${number(matrix.value.most)}. Arrow keys move · Enter selects · Esc clears`
  const ends = endsAt(pointed.value)
  return `${endsName(ends, duplex.value)}${ends.target === null ? ' → any site' : ''}: ${count(unitsAt(pointed.value), 'unit')}`
})
</script>

<template>
  <section class="matrix surface" aria-label="Matrix">
    <div class="tools row">
      <input v-model="rowSearch" type="search" aria-label="Find a source" placeholder="Find a source" />
      <input v-model="columnSearch" type="search" aria-label="Find a target" placeholder="Find a target" />
      <SegmentedControl
        :model-value="cells ?? 'figures'"
        label="Cells"
        :options="CELLS"
        @update:model-value="cells = $event"
      />
    </div>
    <HeatGrid
      v-if="sources.length > 0 && targets.length > 0"
      label="Demand"
      :corner="duplex ? 'Both ways' : 'From ↓ to →'"
      :rows="sources"
      :columns="headings"
      :value-at="unitsAt"
      :most="matrix.most"
      :selected="selectedCell"
      :compact="cells === 'overview'"
      :first-apart="targets[0] === null"
      @select="selected = $event && endsAt($event)"
      @point="pointed = $event"
    />
    <p v-else class="muted">{{ matrix.most ? 'Nothing matches the search.' : 'There is no demand.' }}</p>
    <small class="reading muted" aria-live="polite">{{ reading }}</small>
  </section>
</template>

<style scoped>
.matrix {
  display: grid;
  grid-template: auto minmax(0, 1fr) auto / minmax(0, 1fr);
  gap: 8px;
  padding: 12px 12px 8px;
}
.tools input {
  flex: 1 1 120px;
  width: 120px;
}
.reading {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
