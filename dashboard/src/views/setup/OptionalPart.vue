<script setup lang="ts" generic="Part extends object">
import CheckField from '@/ui/CheckField.vue'

defineProps<{ label: string; hint: string }>()
const part = defineModel<Part | null | undefined>({ required: true })

/** It starts empty: the form is not saved until its required fields are filled. */
const choose = (wanted: boolean | undefined) => (part.value = wanted ? ({} as Part) : undefined)
</script>

<template>
  <CheckField class="whole-row" :model-value="part != null" :label="label" :hint="hint" @update:model-value="choose" />
  <slot v-if="part" :part="part" />
</template>

<style scoped>
.whole-row {
  grid-column: 1 / -1;
}
</style>
