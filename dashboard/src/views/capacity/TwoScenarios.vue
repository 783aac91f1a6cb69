<script setup lang="ts">
import { useCapacity, useComparison } from '@/api/plans'
import type { Scenario } from '@/api/schema'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import DifferenceDetails from '@/plans/DifferenceDetails.vue'
import { capacityScene } from '@/scenes/capacity'
import { differenceScene } from '@/scenes/difference'
import { useShown } from '@/state/shown'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import LinkDetails from './LinkDetails.vue'
import { useSelection } from '@/plans/useSelection'

const { other, beside } = defineProps<{ other: Scenario; beside: boolean }>()

const { ground, layout, plan, round, scenario, sites, titleOf, withSites } = useShown()
const camera = useCamera()
const selected = useSelection()

const otherPlan = computed(() => ({ ...plan.value, scenario: other }))
const { data: before, error: beforeError } = useCapacity(otherPlan)
const { data: after, error: afterError } = useCapacity(plan)
const { data: comparison, error } = useComparison(otherPlan, plan)
const difference = computed(() => comparison.value?.difference)

const withinGaps = computed(() =>
  round.value.comparison.rows.some(
    (row) => row.scenario === other && row.notEstablishedAgainst.includes(scenario.value),
  ),
)

const maps = computed(() => {
  if (!before.value || !after.value || !difference.value) return []
  if (!beside) return [{ label: 'Difference map', scene: differenceScene(ground.value, difference.value, sites.value) }]
  const both = [after.value, before.value]
  return both.map((report) => ({
    label: titleOf(report.scenario),
    scene: capacityScene(ground.value, report, both),
  }))
})
</script>

<template>
  <QueryState :error="error ?? beforeError ?? afterError" :loading="maps.length === 0" />
  <MapWorkspace v-if="maps[0] && difference && after" :layout="layout" :scene="maps[0].scene">
    <NetworkMap
      v-for="({ label, scene }, index) in maps"
      :key="index"
      v-model:camera="camera"
      :label="label"
      :caption="beside ? label : undefined"
      :layout="layout"
      :scene="scene"
      :selected="selected"
      @select="selected = $event"
    />
    <template #details>
      <LinkDetails v-if="selected?.kind === 'link'" :id="selected.id" :capacity="after" @close="selected = undefined" />
      <template v-else>
        <div>
          <h2>{{ titleOf(scenario) }}</h2>
          <p class="muted">compared with “{{ titleOf(other) }}”</p>
          <p v-if="withinGaps">The difference in cost is within the two gaps, and so not established.</p>
        </div>
        <DifferenceDetails :difference="difference" :layout="layout" :with-sites="withSites" />
      </template>
    </template>
  </MapWorkspace>
</template>
