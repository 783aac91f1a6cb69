<script setup lang="ts">
import type { Scenario } from '@/api/schema'
import { scenarioTitle } from './scenarios'

defineProps<{ label: string; scenarios: Scenario[] }>()
const chosen = defineModel<Scenario>({ required: true })
</script>

<template>
  <label class="inline-label">
    {{ label }}
    <select v-model="chosen" :aria-label="label">
      <option v-for="scenario in scenarios" :key="scenario" :value="scenario">
        {{ scenarioTitle(scenario) }} ({{ scenario }})
      </option>
    </select>
  </label>
</template>
