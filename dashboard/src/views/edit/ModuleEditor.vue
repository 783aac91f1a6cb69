<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { CapacityModule } from '@/api/schema'
import { freeId } from '@/freeId'
import AppIcon from '@/ui/AppIcon.vue'
import FigureCell from '@/ui/FigureCell.vue'
import { type Figure, figureOf, MODULE_FIGURES } from '@/variants/figures'

const { modules } = defineProps<{ modules: CapacityModule[] }>()
const emit = defineEmits<{ change: [modules: CapacityModule[]] }>()

const USUAL_SIZE = 40

function set(module: CapacityModule, { name }: Figure, value: number | null) {
  const changed = { ...module, [name]: name === 'max' ? value : (value ?? 0) }
  emit('change', modules.with(modules.indexOf(module), changed))
}

function add() {
  const taken = modules.map(({ id }) => id)
  emit('change', [...modules, { id: freeId('module', taken, '', 10), size: USUAL_SIZE, cost: 0, installed: 0 }])
}
</script>

<template>
  <div v-for="module in modules" :key="module.id" class="stack tight" role="group" :aria-label="`Module ${module.id}`">
    <div class="row apart">
      <h3>Module “{{ module.id }}”</h3>
      <button
        v-if="mayWrite"
        class="button quiet small"
        :aria-label="`Remove module ${module.id}`"
        @click="emit('change', modules.toSpliced(modules.indexOf(module), 1))"
      >
        <AppIcon name="close" />
      </button>
    </div>
    <div class="figures">
      <div v-for="figure in MODULE_FIGURES" :key="figure.name">
        <small class="muted">{{ figure.title }}</small>
        <FigureCell
          :label="`${figure.title} of module ${module.id}`"
          :value="figureOf(module, figure)"
          :placeholder="figure.otherwise"
          :whole="figure.whole"
          :readonly="!mayWrite"
          @commit="set(module, figure, $event)"
        />
      </div>
    </div>
  </div>
  <p v-if="mayWrite">
    <button class="button small" @click="add"><AppIcon name="plus" /> Add a module</button>
  </p>
</template>

<style scoped>
.figures {
  --cell-width: 100%;
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 6px;
}
</style>
