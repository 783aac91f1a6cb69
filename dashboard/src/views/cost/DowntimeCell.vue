<script setup lang="ts">
import type { PlanDowntime } from '@/api/schema'
import { errorMinutes, minutesRange, percentRange } from '@/availability/figures'
import { count } from '@/format'
import { useAddress } from '@/state/address'

defineProps<{ plan: PlanDowntime | undefined }>()
const { view } = useAddress()
</script>

<template>
  <template v-if="plan?.figures">
    <RouterLink :to="view('availability', { scenario: plan.scenario })">{{ minutesRange(plan.figures) }} min</RouterLink
    >{{ ' ' }}
    <small v-if="plan.figures.error" class="muted">±{{ errorMinutes(plan.figures.error) }}</small>
    <small class="muted line">{{ percentRange(plan.figures) }}</small>
    <small v-if="plan.figures.missed" class="danger line"
      >{{ count(plan.figures.missed, 'connection') }} below target</small
    >
  </template>
  <span v-else class="badge">{{ plan ? 'Not known' : 'Not yet known' }}</span>
</template>

<style scoped>
a {
  font-weight: 620;
}
.line {
  display: block;
}
@media (min-width: 981px) {
  a,
  small {
    white-space: nowrap;
  }
}
</style>
