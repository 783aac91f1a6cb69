<script setup lang="ts">
import { staleSince } from '@/api/events'
import { usePipelineStatus } from '@/api/status'
import { count, time } from '@/format'
import NoticeBox from '@/ui/NoticeBox.vue'

const { data: status } = usePipelineStatus()
</script>

<template>
  <NoticeBox v-if="staleSince" tone="danger" title="Connection lost.">
    What you see is from {{ time(staleSince) }} and may be out of date. Reconnecting…
  </NoticeBox>
  <NoticeBox v-else-if="status?.kafkaProblem" tone="danger" title="Kafka is unavailable.">
    No new plans arrive until it is back: {{ status.kafkaProblem }}
  </NoticeBox>
  <NoticeBox v-else-if="status && !status.viewCaughtUp" tone="warning" title="Catching up.">
    The reports are {{ count(status.viewLag, 'record') }} behind the log.
  </NoticeBox>
</template>
