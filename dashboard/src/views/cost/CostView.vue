<script setup lang="ts">
import { useCapacity } from '@/api/plans'
import DowntimePlot from '@/availability/DowntimePlot.vue'
import DowntimeStatus from '@/availability/DowntimeStatus.vue'
import { useDowntime } from '@/availability/useDowntime'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import type { Target } from '@/map/scene'
import { useCamera } from '@/map/useCamera'
import { writeTarget } from '@/plans/names'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { capacityScene } from '@/scenes/capacity'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import ComparisonTable from './ComparisonTable.vue'
import PlanSummary from './PlanSummary.vue'

const router = useRouter()
const { change, parameter, view } = useAddress()
const { round, ground, layout, plan, scenarios, titleOf, withAvailability } = useShown()
const asked = parameter('availability')
const downtime = useDowntime(withAvailability)
const camera = useCamera()
const { data: capacity, error } = useCapacity(plan)
const scene = computed(() => capacity.value && capacityScene(ground.value, capacity.value))

const explain = (target: Target | undefined) => target && router.push(view('capacity', { select: writeTarget(target) }))
</script>

<template>
  <PageHeading title="What does protection cost?">
    <button v-if="asked || !withAvailability" class="button small" @click="asked = asked ? undefined : 'on'">
      {{ asked ? 'Hide downtime' : 'Show downtime' }}
    </button>
    <ScenarioSelect
      :model-value="round.comparison.against"
      label="Percent against"
      :scenarios="scenarios"
      @update:model-value="change({ against: $event })"
    />
  </PageHeading>
  <ComparisonTable :downtime="withAvailability ? downtime : undefined" />
  <DowntimeStatus v-if="withAvailability" :downtime="downtime" />
  <QueryState :error="error" :loading="!scene" />
  <MapWorkspace v-if="scene && capacity" :layout="layout" :scene="scene">
    <NetworkMap
      v-model:camera="camera"
      label="Capacity map"
      :caption="titleOf(capacity.scenario)"
      :layout="layout"
      :scene="scene"
      @select="explain"
    />
    <template #details>
      <DowntimePlot v-if="withAvailability" :plans="downtime.plans" />
      <PlanSummary :capacity="capacity" />
    </template>
  </MapWorkspace>
</template>
