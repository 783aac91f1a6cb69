<script setup lang="ts">
import { signedPercent } from '@/format'

defineProps<{ percent: number | null | undefined }>()
</script>

<template>
  <span class="badge" :class="{ good: (percent ?? 0) < 0, warning: (percent ?? 0) > 0 }">{{
    signedPercent(percent)
  }}</span>
</template>
