<script setup lang="ts">
import { computed } from 'vue'
import FormField from './FormField.vue'

const { percent } = defineProps<{
  label: string
  hint?: string
  placeholder?: string
  whole?: boolean
  required?: boolean
  /** Shows a fraction as a percentage. */
  percent?: boolean
}>()
const value = defineModel<number | null | undefined>({ required: true })

/** Keeps 0.07 × 100 from showing as 7.000000000000001. */
const tidy = (inexact: number) => Number(inexact.toPrecision(12))

const typed = computed({
  get: () => (value.value == null ? '' : tidy(value.value * (percent ? 100 : 1))),
  set: (entered) => (value.value = entered === '' ? undefined : tidy(entered / (percent ? 100 : 1))),
})
</script>

<template>
  <FormField v-slot="{ control }" :label="label" :hint="hint">
    <input
      v-bind="control"
      v-model="typed"
      type="number"
      :step="whole ? 1 : 'any'"
      :placeholder="placeholder"
      :required="required"
    />
  </FormField>
</template>
