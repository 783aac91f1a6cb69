<script setup lang="ts">
import type { AgainstBase } from '@/api/schema'
import { number, signed, signedPercent } from '@/format'
import { computed } from 'vue'

const { against } = defineProps<{ cost: number; against: AgainstBase | undefined }>()

const TONES: Record<string, string> = { cheaper: 'good', dearer: 'warning' }

const change = computed(() => {
  if (!against) return undefined
  const { costPercent, costChange } = against.difference
  return costPercent == null ? signed(costChange) : signedPercent(costPercent)
})
</script>

<template>
  <span>
    <strong>{{ number(cost) }}</strong>{{ ' ' }}
    <span v-if="against" class="badge" :class="TONES[against.verdict]">{{ change }}</span>{{ ' ' }}
    <small v-if="against?.verdict === 'not-established'" class="muted">not established</small>
  </span>
</template>

<style scoped>
strong {
  margin-right: 4px;
  font-size: 19px;
  letter-spacing: -0.02em;
}
td small {
  display: block;
}
</style>
