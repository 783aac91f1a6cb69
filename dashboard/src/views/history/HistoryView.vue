<script setup lang="ts">
import { useHistory } from '@/api/networks'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import BaselinePanel from './BaselinePanel.vue'
import HistoryCharts from './HistoryCharts.vue'
import SnapshotTable from './SnapshotTable.vue'

const USUAL_LENGTH = 200

const { round, scenario, scenarios } = useShown()
const wantedLength = useAddress().parameter('length', { replace: true })
const length = () => Math.max(USUAL_LENGTH, Math.floor(Number(wantedLength.value)) || 0)
const { data: history, error } = useHistory(() => round.value.network.id, length)
</script>

<template>
  <PageHeading title="What changed?">
    <button v-if="history?.hasOlder" class="button" @click="wantedLength = `${length() * 5}`">
      Load older snapshots
    </button>
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
  </PageHeading>
  <QueryState :error="error" :loading="!history" />
  <template v-if="history">
    <HistoryCharts :items="history.items" />
    <BaselinePanel :items="history.items" />
    <SnapshotTable :items="history.items" />
  </template>
</template>
