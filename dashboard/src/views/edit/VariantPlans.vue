<script setup lang="ts">
import { useNetworks } from '@/api/networks'
import NoticeBox from '@/ui/NoticeBox.vue'
import QueryState from '@/ui/QueryState.vue'
import AlternativeTable from '@/variants/AlternativeTable.vue'
import type { Comparison } from '@/variants/useComparison'
import { computed } from 'vue'

const { parent } = defineProps<{
  parent: string
  comparison: Comparison
  /** Whether the figures are those of the changes on show. */
  current: boolean
}>()

const { data: networks } = useNetworks()
const unplanned = computed(() =>
  networks.value?.some(({ id, latest, partial }) => id === parent && !latest && !partial),
)
</script>

<template>
  <NoticeBox v-if="unplanned" tone="info" title="No plans yet.">
    A variant follows the demand of {{ parent }}.
    <RouterLink :to="{ name: 'cost', params: { network: parent } }">See what that needs</RouterLink>
  </NoticeBox>
  <QueryState v-else :error="comparison.error" />
  <AlternativeTable v-if="comparison.alternatives.length > 0" :comparison="comparison" :outdated="!current" />
</template>
