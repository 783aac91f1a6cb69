<script setup lang="ts">
import { type PlannedRound, provideShown } from '@/state/shown'

const { round } = defineProps<{ round: PlannedRound }>()
provideShown(() => round)
</script>

<template>
  <slot />
</template>
