<script setup lang="ts">
import { groupBy } from '@/collections'
import { useShown } from '@/state/shown'
import NoticeBox from '@/ui/NoticeBox.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import type { Downtime } from './useDowntime'

const { downtime } = defineProps<{ downtime: Downtime }>()
const { nameOf } = useShown()

const refusals = computed(() =>
  groupBy(
    downtime.plans.filter(({ reason }) => reason != null),
    ({ reason }) => reason ?? '',
  ),
)
</script>

<template>
  <QueryState :error="downtime.error" />
  <NoticeBox
    v-for="[reason, plans] in refusals"
    :key="reason"
    tone="warning"
    :title="`No availability for ${plans.map(({ scenario }) => nameOf(scenario)).join(', ')}:`"
    >{{ reason }}.</NoticeBox
  >
</template>
