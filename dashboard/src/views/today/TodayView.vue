<script setup lang="ts">
import { useHeadroom } from '@/api/networks'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import { bottleneckScene } from '@/scenes/bottlenecks'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import EmptyState from '@/ui/EmptyState.vue'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import { useSelection } from '@/plans/useSelection'
import HeadroomDetails from './HeadroomDetails.vue'

const { view } = useAddress()
const { ground, layout, round } = useShown()
const camera = useCamera()
const selected = useSelection()
const { data, error } = useHeadroom(() => round.value.network.id)
const answer = computed(() => data.value?.answer)
const scene = computed(
  () => answer.value && bottleneckScene(ground.value, answer.value.sites, answer.value.headroom.bottlenecks),
)
</script>

<template>
  <QueryState :error="error" :loading="!data" />
  <template v-if="data && answer && scene">
    <PageHeading title="Is today’s demand still carried?" />
    <MapWorkspace :layout="layout" :scene="scene" details-first>
      <NetworkMap
        v-model:camera="camera"
        label="Map of bottlenecks"
        :layout="layout"
        :scene="scene"
        :selected="selected"
        @select="selected = $event"
      />
      <template #details><HeadroomDetails :answer="answer" :current="data.current" /></template>
    </MapWorkspace>
  </template>
  <EmptyState v-else-if="data" title="Nothing counts as built yet">
    <p>
      Mark a baseline under <RouterLink :to="view('history')">History</RouterLink>, and each new snapshot is held
      against it.
    </p>
  </EmptyState>
</template>
