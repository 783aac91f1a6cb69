<script setup lang="ts">
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { useCamera } from '@/map/useCamera'
import DifferenceDetails from '@/plans/DifferenceDetails.vue'
import { useLayout } from '@/plans/useLayout'
import { variantScene } from '@/scenes/variant'
import { useAddress } from '@/state/address'
import QueryState from '@/ui/QueryState.vue'
import type { Alternative } from '@/variants/useComparison'
import { computed } from 'vue'

const { parent, alternative } = defineProps<{ parent: string; alternative: Alternative }>()

const scenario = useAddress().parameter('scenario')
const camera = useCamera()
const links = computed(() => alternative.againstBase?.links ?? [])
const { layout, error } = useLayout(
  () => parent,
  () => links.value.map(({ link, a, b }) => ({ id: link, a, b })),
)
const sites = computed(() => alternative.figures?.sites ?? [])
const that = (wanted: string) => links.value.filter(({ presence }) => presence === wanted).map(({ link }) => link)
const scene = computed(
  () =>
    layout.value &&
    variantScene(layout.value, alternative.againstBase, {
      sites: sites.value,
      added: that('added'),
      removed: that('removed'),
    }),
)
const ofVariant = (name: string) => ({
  name,
  params: { network: alternative.source.network },
  query: { scenario: scenario.value },
})
</script>

<template>
  <QueryState :error="error" />
  <MapWorkspace v-if="layout && scene" :layout="layout" :scene="scene">
    <NetworkMap v-model:camera="camera" label="Difference map" :layout="layout" :scene="scene" />
    <template #details>
      <div class="stack tight">
        <h2>{{ alternative.source.title }}</h2>
        <p class="muted">Against the network as it is.</p>
        <p class="row">
          <RouterLink :to="ofVariant('edit')">Its changes</RouterLink>
          <RouterLink :to="ofVariant('cost')">Its plans</RouterLink>
        </p>
        <p v-if="alternative.againstBase?.verdict === 'not-established'">
          The difference in cost is within the two gaps, and so not established.
        </p>
      </div>
      <DifferenceDetails
        v-if="alternative.againstBase"
        :difference="alternative.againstBase.difference"
        :layout="layout"
        :with-sites="sites.length > 0"
      />
    </template>
  </MapWorkspace>
</template>
