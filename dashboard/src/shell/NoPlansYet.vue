<script setup lang="ts">
import type { NetworkStatus, SnapshotOverview } from '@/api/schema'
import FirstDemand from '@/sample/FirstDemand.vue'
import { useAddress } from '@/state/address'
import EmptyState from '@/ui/EmptyState.vue'
import PageHeading from '@/ui/PageHeading.vue'
import { splitId } from '@/variants/ids'
import SolveProgress from '@/views/pipeline/SolveProgress.vue'
import { computed } from 'vue'

const { overview, status } = defineProps<{ network: string; overview?: SnapshotOverview; status: NetworkStatus }>()
const { here, view } = useAddress()
const state = computed(() => overview?.state ?? (status.snapshots.queued > 0 ? 'queued' : undefined))
</script>

<template>
  <template v-if="state === 'planning' && status.round">
    <h1>Planning…</h1>
    <SolveProgress :round="status.round" />
  </template>
  <EmptyState
    v-else-if="state === 'superseded' && overview?.repeated && !overview.supersededBy"
    title="This id was sent before"
  >
    <p>It counts once, and the plans of that time have expired.</p>
  </EmptyState>
  <EmptyState v-else-if="state === 'superseded'" title="This snapshot was not planned">
    <p>A newer one arrived first and took its place. It still counts towards peaks and percentiles.</p>
    <RouterLink
      v-if="overview?.supersededBy"
      class="button"
      :to="here({ snapshot: overview.supersededBy, round: undefined })"
      >Open the newer snapshot</RouterLink
    >
  </EmptyState>
  <EmptyState v-else-if="state === 'failed'" title="This snapshot has no plan">
    <p>The reason is above. A change of settings or topology plans again by itself.</p>
  </EmptyState>
  <EmptyState v-else-if="state" title="Waiting for its turn">
    <p>The snapshot is queued. Its plans appear here by themselves.</p>
    <RouterLink class="button" :to="view('pipeline')">See the pipeline</RouterLink>
  </EmptyState>
  <template v-else>
    <PageHeading title="No demand yet" />
    <FirstDemand :network="splitId(network).parent" />
  </template>
</template>
