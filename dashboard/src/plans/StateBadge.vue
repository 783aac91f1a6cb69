<script setup lang="ts">
import type { SnapshotState } from '@/api/schema'

defineProps<{ state: SnapshotState }>()

const TONES: Record<SnapshotState, string> = {
  queued: '',
  planning: 'info',
  planned: 'good',
  superseded: '',
  failed: 'danger',
}
</script>

<template>
  <span class="badge" :class="TONES[state]">{{ state }}</span>
</template>
