<script setup lang="ts">
import AppIcon from './AppIcon.vue'
import FormField from './FormField.vue'

const { placeholder = 'Add a node' } = defineProps<{
  label: string
  hint?: string
  placeholder?: string
  nodes: string[]
}>()
const chosen = defineModel<string[] | undefined>({ required: true })

/** Takes any name: for one that is no node, the server's refusal gives the nearest match. */
function add(event: Event) {
  const input = event.target as HTMLInputElement
  if (input.value.trim()) chosen.value = [...new Set([...(chosen.value ?? []), input.value])]
  input.value = ''
}
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :hint="hint">
    <input
      v-bind="control"
      :list="`${control.id}-nodes`"
      :placeholder="placeholder"
      autocomplete="off"
      @change="add"
      @keydown.enter.prevent="add"
    />
    <datalist :id="`${control.id}-nodes`"><option v-for="node in nodes" :key="node" :value="node" /></datalist>
    <div v-if="chosen?.length" class="chips row">
      <button
        v-for="node in chosen"
        :key="node"
        type="button"
        class="button small"
        :aria-label="`Remove ${node} from ${label}`"
        @click="chosen = chosen.filter((other) => other !== node)"
      >
        {{ node }} <AppIcon name="close" />
      </button>
    </div>
  </FormField>
</template>

<style scoped>
.chips {
  gap: 4px;
  margin-top: 2px;
}
</style>
