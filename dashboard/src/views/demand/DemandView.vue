<script setup lang="ts">
import { useCapacity, useRoutes } from '@/api/plans'
import MapLegend from '@/map/MapLegend.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import type { Target } from '@/map/scene'
import { useCamera } from '@/map/useCamera'
import MomentBar from '@/moments/MomentBar.vue'
import { useDemandShown } from '@/moments/useDemandShown'
import ClassFilter from '@/plans/ClassFilter.vue'
import { type Connection, endsKey, endsOf, unitsByNode } from '@/plans/connections'
import { writeTarget } from '@/plans/names'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useClassFilter } from '@/plans/useClassFilter'
import { demandScene } from '@/scenes/demand'
import { routesScene } from '@/scenes/routes'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import { useRouter } from 'vue-router'
import ConnectionDetails from './ConnectionDetails.vue'
import DemandMatrix from './DemandMatrix.vue'
import DemandSummary from './DemandSummary.vue'

const router = useRouter()
const { duplex, layout, moments, plan, scenario, scenarios, sites } = useShown()
const { connections, ground, error: demandError } = useDemandShown()
const { parameter, change, view } = useAddress()
const { inClass } = useClassFilter()
const camera = useCamera()
const [source, target] = [parameter('source'), parameter('target')]

/** The two ends in the address, if the network has them. */
const selected = computed<Connection | undefined>({
  get() {
    const ends = { source: source.value ?? '', target: target.value }
    return endsOf(ends).every((node) => layout.value.nodes.has(node)) ? ends : undefined
  },
  set: (ends) => change({ source: ends?.source, target: ends?.target ?? undefined }),
})

const { data: capacity, error } = useCapacity(plan)
const { data: atSource, error: routesError } = useRoutes(moments.plan, source, () => selected.value !== undefined)
const routes = computed(() => {
  const key = selected.value && endsKey(selected.value, duplex.value)
  return inClass(atSource.value ?? []).filter((route) => endsKey(route, duplex.value) === key)
})

const filtered = computed(() => ({ ...ground.value, demand: unitsByNode(inClass(connections.value), duplex.value) }))
const scene = computed(() => {
  const base = demandScene(filtered.value, sites.value, selected.value ? endsOf(selected.value) : [])
  return routes.value.length > 0 ? routesScene(base, routes.value, 'between these ends') : base
})

const explain = (place: Target | undefined) => place && router.push(view('capacity', { select: writeTarget(place) }))
</script>

<template>
  <PageHeading title="Which way does each connection go?">
    <ClassFilter />
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
  </PageHeading>
  <MomentBar />
  <div class="demand">
    <DemandMatrix v-model="selected" />
    <section class="details surface stack tight" aria-label="Details" tabindex="0">
      <QueryState :error="error ?? routesError ?? demandError" />
      <DemandSummary v-if="!selected" />
      <ConnectionDetails
        v-else-if="capacity"
        :ends="selected"
        :capacity="capacity"
        :routes="routes"
        @close="selected = undefined"
      />
    </section>
    <div class="sheet surface">
      <NetworkMap v-model:camera="camera" label="Map of routes" :layout="layout" :scene="scene" @select="explain" />
      <MapLegend :scene="scene" :layout="layout" />
    </div>
  </div>
</template>

<style scoped>
.demand {
  display: grid;
  grid-template:
    'matrix map' minmax(0, 3fr)
    'matrix details' minmax(0, 2fr) / minmax(0, 4fr) minmax(0, 3fr);
  flex: 1 1 0;
  gap: 14px;
  min-height: 600px;
}
.demand > :first-child {
  grid-area: matrix;
}
.sheet {
  display: grid;
  grid-area: map;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
  overflow: hidden;
}
.details {
  position: relative;
  grid-area: details;
  padding: 12px 16px;
  overflow-y: auto;
}
@media (max-width: 980px) {
  .demand {
    grid-template: 'matrix' max(420px, 55vh) 'map' 420px 'details' auto / minmax(0, 1fr);
    flex: none;
  }
}
</style>
