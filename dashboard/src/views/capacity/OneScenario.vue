<script setup lang="ts">
import { useCapacity, useRoutes } from '@/api/plans'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import { entriesOf } from '@/plans/connections'
import { useClassFilter } from '@/plans/useClassFilter'
import { capacityScene } from '@/scenes/capacity'
import { routesScene } from '@/scenes/routes'
import { useShown } from '@/state/shown'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import LargestLinks from './LargestLinks.vue'
import LinkDetails from './LinkDetails.vue'
import NodeDetails from './NodeDetails.vue'
import { useSelection } from '@/plans/useSelection'

const { duplex, ground, layout, moments, plan } = useShown()
const { inClass } = useClassFilter()
const camera = useCamera()
const selected = useSelection()
const source = computed(() => (selected.value?.kind === 'node' ? selected.value.id : undefined))

const { data: capacity, error } = useCapacity(plan)
const { data: fetchedRoutes, error: routesError } = useRoutes(moments.plan, source, () => source.value !== undefined)
const routes = computed(() =>
  inClass(fetchedRoutes.value ?? []).filter((route) => entriesOf(route, duplex.value).includes(source.value ?? '')),
)

const scene = computed(() => {
  const base = capacity.value && capacityScene(ground.value, capacity.value)
  return base && routes.value.length > 0 ? routesScene(base, routes.value, 'from this source') : base
})
</script>

<template>
  <QueryState :error="error" :loading="!scene" />
  <MapWorkspace v-if="scene && capacity" :layout="layout" :scene="scene">
    <NetworkMap
      v-model:camera="camera"
      label="Capacity map"
      :layout="layout"
      :scene="scene"
      :selected="selected"
      @select="selected = $event"
    />
    <template #details>
      <LargestLinks v-if="!selected" :capacity="capacity" />
      <LinkDetails
        v-else-if="selected.kind === 'link'"
        :id="selected.id"
        :capacity="capacity"
        @close="selected = undefined"
      />
      <NodeDetails v-else :id="selected.id" :capacity="capacity" :routes="routes" @close="selected = undefined" />
      <QueryState v-if="source" :error="routesError" />
    </template>
  </MapWorkspace>
</template>
