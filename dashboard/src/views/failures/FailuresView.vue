<script setup lang="ts">
import { useCapacity, useWhatIf } from '@/api/plans'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import type { Target } from '@/map/scene'
import { useCamera } from '@/map/useCamera'
import MomentBar from '@/moments/MomentBar.vue'
import { useDemandShown } from '@/moments/useDemandShown'
import { failureAt, readTarget } from '@/plans/names'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { capacityScene } from '@/scenes/capacity'
import { whatIfScene } from '@/scenes/whatIf'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import ChosenFailures from './ChosenFailures.vue'
import FailureDetails from './FailureDetails.vue'
import FailurePicker from './FailurePicker.vue'
import { useFailed } from './useFailed'

const { layout, moments, plan, scenario, scenarios, sites } = useShown()
const { ground, error: demandError } = useDemandShown()
const camera = useCamera()
const router = useRouter()
const { failed, several, picking, clear } = useFailed()

const { data: capacity, error } = useCapacity(plan)
const { data: fetched, error: whatIfError } = useWhatIf(moments.plan, failed)
const whatIf = computed(() => (failed.value.length > 0 ? fetched.value : undefined))

const scene = computed(() => {
  if (whatIf.value) return whatIfScene(ground.value, whatIf.value)
  return capacity.value && capacityScene(ground.value, capacity.value)
})

function fail(target: Target | undefined) {
  if (target) void router.push(picking(failureAt(target, sites.value)))
  // A click that just misses a link must not undo a whole list.
  else if (!several.value) void clear()
}
</script>

<template>
  <PageHeading title="What if this fails?">
    <label class="inline-label"><input v-model="several" type="checkbox" /> Several at once</label>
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
      :selected="readTarget(failed.at(-1))"
      @select="fail"
      @keydown.esc="several && clear()"
    />
    <template #details>
      <ChosenFailures v-if="several" />
      <QueryState v-if="failed.length > 0" :error="whatIfError" />
      <FailureDetails v-if="whatIf" :what-if="whatIf" @close="clear" />
      <FailurePicker v-else-if="!several" />
    </template>
  </MapWorkspace>
</template>
