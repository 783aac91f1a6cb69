<script setup lang="ts">
import { count } from '@/format'
import { PREMISE } from '@/moments/moments'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import EmptyState from '@/ui/EmptyState.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import PageHeading from '@/ui/PageHeading.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { computed } from 'vue'
import MomentChart from './MomentChart.vue'
import MomentTable from './MomentTable.vue'
import SavingTable from './SavingTable.vue'
import SizingTable from './SizingTable.vue'

const { view } = useAddress()
const { moments, nameOf, round, scenario, scenarios } = useShown()
const merged = computed(() => moments.all.value.filter(({ snapshots }) => snapshots > 1))
const leftOut = computed(() => moments.all.value.filter((moment) => moment.leftOut))
</script>

<template>
  <EmptyState v-if="!moments.chosen.value" title="This plan is for one demand">
    <p>
      Under <RouterLink :to="view('setup')">Set up</RouterLink>, plan for “Every snapshot” to buy only what the moments
      of a window need.
    </p>
  </EmptyState>
  <template v-else>
    <PageHeading title="What does planning for every moment save?">
      <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
    </PageHeading>
    <NoticeBox tone="info" title="The premise.">{{ PREMISE }}</NoticeBox>
    <NoticeBox v-if="merged.length > 0" tone="warning" title="Older readings are merged.">
      Of {{ count(round.planning.window?.snapshots ?? 0, 'snapshot') }}, some are kept only as the peaks of
      {{ count(merged.length, 'period') }}. The plan carries those peaks, so it may save less than it could.
    </NoticeBox>
    <SavingTable />
    <MomentChart />
    <PanelCard
      v-if="leftOut.length > 0"
      title="Left out"
      :hint="`The most costly under ${nameOf(scenario)}. The plan need not carry them.`"
    >
      <MomentTable label="Moments left out" :rows="leftOut" left-out />
    </PanelCard>
    <SizingTable />
    <PanelCard title="All moments" hint="Each leads to its routes.">
      <MomentTable label="Moments" :rows="moments.all.value" />
    </PanelCard>
  </template>
</template>
