<script setup lang="ts">
import { type PlannedRound, provideShown } from '@/state/shown'
import QueryState from '@/ui/QueryState.vue'
import DownloadMenu from './DownloadMenu.vue'

const { round } = defineProps<{ round: PlannedRound }>()
const { ready, error } = provideShown(() => round).moments
</script>

<template>
  <Teleport defer to="#snapshot-bar"><DownloadMenu /></Teleport>
  <QueryState :error="error" :loading="!ready" />
  <slot v-if="ready" />
</template>
