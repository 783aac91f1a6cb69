<script setup lang="ts">
import ReadOnlyNotice from '@/access/ReadOnlyNotice.vue'
import { mayWrite } from '@/access/session'
import { useNetwork } from '@/api/networks'
import { downloadTemplate, sendSample } from '@/api/sample'
import { layOut } from '@/map/layout'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import { topologyScene } from '@/scenes/topology'
import AppIcon from '@/ui/AppIcon.vue'
import QueryState from '@/ui/QueryState.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { useMutation } from '@tanstack/vue-query'
import { computed, ref } from 'vue'
import { useRoute, useRouter } from 'vue-router'

const { network } = defineProps<{ network: string }>()

const KINDS = { anycast: 'To data centres', pairs: 'Point to point' }
const SPREADS = { even: 'Even', gravity: 'By gravity' }

const [route, router] = [useRoute(), useRouter()]
const { data: details, error } = useNetwork(() => network)
const topology = computed(() => details.value?.topology)
const layout = computed(() => topology.value && layOut(topology.value))
const scene = computed(() => layout.value && topologyScene(layout.value, topology.value?.links ?? []))

const kind = ref<keyof typeof KINDS>('anycast')
const spread = ref<keyof typeof SPREADS>('even')
const sample = useMutation({
  mutationFn: () => sendSample(network, { kind: kind.value, spread: spread.value }),
  onSuccess: () => route.name === 'setup' && router.push({ name: 'cost' }),
})
const template = useMutation({ mutationFn: () => downloadTemplate(network, kind.value) })
</script>

<template>
  <QueryState :error="error" :loading="!details" />
  <MapWorkspace v-if="layout && scene" :layout="layout" :scene="scene">
    <NetworkMap label="Topology map" :layout="layout" :scene="scene" :in-scrolling-page="route.name === 'setup'" />
    <template #details>
      <div class="stack tight">
        <h2>Where does the demand go?</h2>
        <SegmentedControl v-model="kind" label="Kind of demand" :options="KINDS" />
        <p class="muted">
          {{ kind === 'anycast' ? 'Anycast: any site may serve a node.' : 'Each connection joins two nodes.' }}
        </p>
      </div>
      <ReadOnlyNotice action="Adding demand" />
      <div v-if="mayWrite" class="stack tight">
        <h3>Try a sample</h3>
        <p class="muted">Made-up demand, to see plans at once. Your own replaces it.</p>
        <SegmentedControl v-model="spread" label="Spread of the sample" :options="SPREADS" />
        <p>
          <button class="button primary" :disabled="sample.isPending.value" @click="sample.mutate()">
            Plan a sample
          </button>
        </p>
        <QueryState :error="sample.error.value" />
      </div>
      <div class="stack tight">
        <h3>Or use your own</h3>
        <p class="muted">Fill in the template, which lists your nodes, or have your monitoring send snapshots.</p>
        <p class="row">
          <button class="button" @click="template.mutate()"><AppIcon name="download" /> Template</button>
          <RouterLink
            v-if="mayWrite && route.name !== 'setup'"
            class="button"
            :to="{ name: 'setup', params: { network } }"
            >Add demand</RouterLink
          >
        </p>
        <QueryState :error="template.error.value" />
      </div>
    </template>
  </MapWorkspace>
</template>
