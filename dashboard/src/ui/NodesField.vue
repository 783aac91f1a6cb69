<script setup lang="ts">
import { computed } from 'vue'
import AppIcon from './AppIcon.vue'
import FormField from './FormField.vue'

const { nodes } = defineProps<{ label: string; hint?: string; nodes: string[] }>()
const chosen = defineModel<string[] | undefined>({ required: true })

const others = computed(() =>
  nodes.filter((node) => !chosen.value?.includes(node)).sort(new Intl.Collator('en', { numeric: true }).compare),
)

function add(event: Event) {
  const list = event.target as HTMLSelectElement
  chosen.value = [...(chosen.value ?? []), list.value]
  list.value = ''
}
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :hint="hint">
    <select v-bind="control" @change="add">
      <option value="">Add a node…</option>
      <option v-for="node in others" :key="node" :value="node">{{ node }}</option>
    </select>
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
