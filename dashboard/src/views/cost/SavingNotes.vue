<script setup lang="ts">
import type { Scenario } from '@/api/schema'
import { percentDown } from '@/format'
import { saving } from '@/plans/savings'
import { useShown } from '@/state/shown'
import { computed } from 'vue'

const { scenario, cost } = defineProps<{ scenario: Scenario; cost: number }>()

const { traitsOf } = useShown()
const notes = computed(() =>
  Object.entries({
    'the peaks': traitsOf(scenario)?.series?.peaksCost,
    'rounding up': traitsOf(scenario)?.design?.roundedUpCost,
  })
    .filter(([, other]) => other != null)
    .map(([name, other]) => `saves ${percentDown(saving(cost, other))} against ${name}`),
)
</script>

<template>
  <small v-for="note in notes" :key="note" class="muted">{{ note }}</small>
</template>

<style scoped>
small {
  display: block;
}
</style>
