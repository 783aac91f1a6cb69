<script setup lang="ts">
import FormField from './FormField.vue'

defineProps<{ label: string; hint?: string; options: Record<string, string> }>()
const chosen = defineModel<string | null | undefined>({ required: true })
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :hint="hint">
    <select v-bind="control" v-model="chosen">
      <option v-for="(text, value) in options" :key="value" :value="value">{{ text }}</option>
    </select>
  </FormField>
</template>
