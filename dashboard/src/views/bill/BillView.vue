<script setup lang="ts">
import { useBill } from '@/api/plans'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import { writeTarget } from '@/plans/names'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useSelection } from '@/plans/useSelection'
import { fillScene } from '@/scenes/fill'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed, useTemplateRef, watch } from 'vue'
import BillLines from './BillLines.vue'
import BillSummary from './BillSummary.vue'
import CandidateTable from './CandidateTable.vue'
import PlaceBill from './PlaceBill.vue'

const { ground, layout, plan, scenario, scenarios, sites } = useShown()
const camera = useCamera()
const selected = useSelection()
const { data: bill, error } = useBill(plan)
const scene = computed(() => bill.value && fillScene(ground.value, bill.value, sites.value))

// The tables that also select a place stand below the map.
const workspace = useTemplateRef('workspace')
watch(
  () => writeTarget(selected.value),
  (place) => place && workspace.value?.scrollIntoView({ block: 'nearest' }),
  { flush: 'post' },
)
</script>

<template>
  <PageHeading title="What must be bought?">
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
  </PageHeading>
  <QueryState :error="error" :loading="!scene" />
  <template v-if="bill && scene">
    <div ref="workspace" class="fill">
      <MapWorkspace :layout="layout" :scene="scene" details-first>
        <NetworkMap
          v-model:camera="camera"
          label="Map of modules and new links"
          :layout="layout"
          :scene="scene"
          :selected="selected"
          in-scrolling-page
          @select="selected = $event"
        />
        <template #details>
          <PlaceBill v-if="selected" :bill="bill" :place="selected" @close="selected = undefined" />
          <BillSummary v-else :bill="bill" />
        </template>
      </MapWorkspace>
    </div>
    <BillLines :lines="bill.lines" />
    <CandidateTable v-if="bill.candidates.length > 0" :candidates="bill.candidates" />
  </template>
</template>

<style scoped>
.fill {
  display: flex;
  flex-direction: column;
  min-height: 620px;
}
</style>
