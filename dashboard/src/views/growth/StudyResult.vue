<script setup lang="ts">
import type { GrowthStudy } from '@/api/schema'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import { readTarget, writeTarget } from '@/plans/names'
import { useLayout } from '@/plans/useLayout'
import { growthScene, isAt, yearName } from '@/scenes/growth'
import { useAddress } from '@/state/address'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import FillChart from './FillChart.vue'
import FillTable from './FillTable.vue'
import YearPurchases from './YearPurchases.vue'
import YearTable from './YearTable.vue'

const { network, study } = defineProps<{ network: string; study: GrowthStudy; snapshot?: string | null }>()

const { parameter } = useAddress()
const [wantedYear, wantedPlace] = [parameter('year', { replace: true }), parameter('select')]
const last = computed(() => study.years.length - 1)
const year = computed({
  get: () => study.years[Number(wantedYear.value)]?.year ?? last.value,
  set: (chosen) => (wantedYear.value = `${chosen}`),
})
const selected = computed({
  get: () => readTarget(wantedPlace.value),
  set: (target) => (wantedPlace.value = writeTarget(target)),
})
const fill = computed(() => study.fills.find((one) => selected.value && isAt(one, selected.value)))

const camera = useCamera()
const { layout, error } = useLayout(
  () => network,
  () => study.fills.flatMap(({ link, a, b }) => (link && a && b ? { id: link, a, b } : [])),
)
const scene = computed(() => layout.value && growthScene(layout.value, study.fills, year.value))
</script>

<template>
  <YearTable :study="study" :snapshot="snapshot" @pick="year = $event" />
  <QueryState :error="error" />
  <template v-if="layout && scene">
    <MapWorkspace :layout="layout" :scene="scene" tall>
      <NetworkMap
        v-model:camera="camera"
        label="Growth map"
        :layout="layout"
        :scene="scene"
        :selected="selected"
        in-scrolling-page
        @select="selected = $event"
      />
      <template #tools>
        <input
          v-model.number="year"
          type="range"
          :max="last"
          aria-label="Year on the map"
          :aria-valuetext="yearName(year)"
        />
        <strong>{{ yearName(year) }}</strong>
      </template>
      <template #details>
        <FillChart v-if="fill" :fill="fill" :layout="layout" @close="selected = undefined" />
        <YearPurchases v-else :year="year" :lines="study.years[year]?.purchases ?? []" :layout="layout" />
      </template>
    </MapWorkspace>
    <FillTable :fills="study.fills" :year="year" :layout="layout" />
  </template>
</template>
