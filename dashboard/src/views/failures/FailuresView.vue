<script setup lang="ts">
import { useCapacity, useWhatIf } from '@/api/plans'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import type { Target } from '@/map/scene'
import { useCamera } from '@/map/useCamera'
import MomentBar from '@/moments/MomentBar.vue'
import { useDemandShown } from '@/moments/useDemandShown'
import { readTarget, writeTarget } from '@/plans/names'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { capacityScene } from '@/scenes/capacity'
import { whatIfScene } from '@/scenes/whatIf'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import FailureDetails from './FailureDetails.vue'
import FailurePicker from './FailurePicker.vue'

const { layout, moments, plan, scenario, scenarios, sites } = useShown()
const { ground, error: demandError } = useDemandShown()
const camera = useCamera()
const failure = useAddress().parameter('failure')

const { data: capacity, error } = useCapacity(plan)
const { data: fetched, error: whatIfError } = useWhatIf(moments.plan, failure)
const whatIf = computed(() => (failure.value ? fetched.value : undefined))

const scene = computed(() => {
  if (whatIf.value) return whatIfScene(ground.value, whatIf.value)
  return capacity.value && capacityScene(ground.value, capacity.value)
})

function fail(target: Target | undefined) {
  failure.value = target?.kind === 'node' && sites.value.includes(target.id) ? `site:${target.id}` : writeTarget(target)
}
</script>

<template>
  <PageHeading title="What if this fails?">
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
  </PageHeading>
  <MomentBar />
  <QueryState :error="error ?? demandError" :loading="!scene" />
  <MapWorkspace v-if="scene" :layout="layout" :scene="scene">
    <NetworkMap
      v-model:camera="camera"
      label="Failure map"
      :layout="layout"
      :scene="scene"
      :selected="readTarget(failure)"
      @select="fail"
    />
    <template #details>
      <QueryState v-if="failure" :error="whatIfError" />
      <FailureDetails v-if="whatIf" :what-if="whatIf" @close="failure = undefined" />
      <FailurePicker v-else />
    </template>
  </MapWorkspace>
</template>
