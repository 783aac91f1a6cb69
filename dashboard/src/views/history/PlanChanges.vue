<script setup lang="ts">
import { type Origin, useComparison } from '@/api/plans'
import { number } from '@/format'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import DifferenceDetails from '@/plans/DifferenceDetails.vue'
import { differenceScene } from '@/scenes/difference'
import { useShown } from '@/state/shown'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'

const { origin } = defineProps<{ origin: Origin }>()

const { ground, layout, nameOf, plan, sites, withSites } = useShown()
const camera = useCamera()
const { data: comparison, error } = useComparison(() => origin, plan)
const scene = computed(
  () => comparison.value && differenceScene(ground.value, comparison.value.difference, sites.value),
)
</script>

<template>
  <QueryState :error="error" :loading="!scene" />
  <div v-if="scene && comparison" class="changes">
    <MapWorkspace :layout="layout" :scene="scene">
      <NetworkMap
        v-model:camera="camera"
        label="Map of additions and releases"
        :layout="layout"
        :scene="scene"
        in-scrolling-page
      />
      <template #details>
        <div>
          <p v-for="(end, name) in { From: comparison.from, To: comparison.to }" :key="name" class="muted">
            <small>{{ name }} {{ end.snapshot }}, {{ nameOf(end.scenario) }}, cost {{ number(end.cost) }}</small>
          </p>
        </div>
        <DifferenceDetails :difference="comparison.difference" :layout="layout" :with-sites="withSites" />
      </template>
    </MapWorkspace>
  </div>
</template>

<style scoped>
.changes {
  display: flex;
  flex-direction: column;
  min-height: 560px;
}
</style>
