<script setup lang="ts">
import { useAvailability } from '@/api/availability'
import DowntimePlot from '@/availability/DowntimePlot.vue'
import DowntimeStatus from '@/availability/DowntimeStatus.vue'
import DowntimeSubject from '@/availability/DowntimeSubject.vue'
import { useDowntime } from '@/availability/useDowntime'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import type { Target } from '@/map/scene'
import { useCamera } from '@/map/useCamera'
import MomentBar from '@/moments/MomentBar.vue'
import { failureAt } from '@/plans/names'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { downtimeScene } from '@/scenes/downtime'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import AvailabilitySummary from './AvailabilitySummary.vue'
import CauseTable from './CauseTable.vue'
import MissedTargets from './MissedTargets.vue'
import WorstConnections from './WorstConnections.vue'

const router = useRouter()
const { view } = useAddress()
const { ground, layout, plan, scenario, scenarios, sites } = useShown()
const camera = useCamera()

const downtime = useDowntime(true)
const figures = computed(() => downtime.of(scenario.value)?.figures)
const { data, error } = useAvailability(
  () => ({ ...(downtime.address ?? plan.value), scenario: scenario.value }),
  () => figures.value != null,
)
const report = computed(() => (figures.value && data.value?.scenario === scenario.value ? data.value : undefined))
const scene = computed(() => downtimeScene(ground.value, sites.value, report.value?.availability.causes ?? []))

const fail = (target: Target | undefined) =>
  target && router.push(view('failures', { failure: failureAt(target, sites.value) }))
</script>

<template>
  <PageHeading title="What does protection buy?">
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
  </PageHeading>
  <MomentBar />
  <p class="muted"><DowntimeSubject :downtime="downtime" /></p>
  <DowntimeStatus :downtime="downtime" />
  <QueryState :error="error" />
  <div v-if="figures" class="causes">
    <MapWorkspace :layout="layout" :scene="scene" details-first>
      <NetworkMap
        v-model:camera="camera"
        label="Map of the causes of downtime"
        :layout="layout"
        :scene="scene"
        in-scrolling-page
        @select="fail"
      />
      <template #details>
        <AvailabilitySummary :figures="figures"><DowntimePlot :plans="downtime.plans" /></AvailabilitySummary>
      </template>
    </MapWorkspace>
  </div>
  <template v-if="report">
    <MissedTargets v-if="report.help.length > 0" :report="report" />
    <WorstConnections :connections="report.availability.connections" />
    <div class="both">
      <CauseTable
        title="Worst failures"
        hint="What the mean unit would save if it never happened. Causes overlap, and do not add up."
        :causes="report.availability.causes ?? []"
      />
      <CauseTable
        title="Worst pairs of failures"
        hint="The time that both are down, for the units that neither takes down alone."
        :causes="report.availability.pairs ?? []"
      />
    </div>
  </template>
</template>

<style scoped>
.causes {
  display: flex;
  flex-direction: column;
  min-height: 700px;
}
.both {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 480px), 1fr));
  gap: 12px;
  align-items: start;
}
</style>
