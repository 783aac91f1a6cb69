<script setup lang="ts">
import { useLiveUpdates } from '@/api/events'
import { useNetworks } from '@/api/networks'
import { VIEWS } from '@/router'
import EmptyState from '@/ui/EmptyState.vue'
import QueryState from '@/ui/QueryState.vue'
import { splitId } from '@/variants/ids'
import { useTitle } from '@vueuse/core'
import { computed } from 'vue'
import { useRoute } from 'vue-router'
import AppHeader from './AppHeader.vue'
import HealthBanner from './HealthBanner.vue'
import LoadingBar from './LoadingBar.vue'
import PlanGate from './PlanGate.vue'

useLiveUpdates()

const route = useRoute()
const { data: networks, error } = useNetworks()
const id = computed(() => route.params.network?.toString())
const find = (wanted?: string) => networks.value?.find((summary) => summary.id === wanted)
const parent = computed(() => find(splitId(id.value ?? '').parent))
const network = computed(() => find(id.value))
/** Set up makes a network, and the editor keeps the edits of a variant that is gone. */
const missing = computed(
  () => id.value && !(route.name === 'edit' ? parent.value : network.value || route.name === 'setup'),
)
const view = computed(() => VIEWS.find(({ name }) => name === route.name))

useTitle(() => [view.value?.title, id.value, 'lambdaplan'].filter(Boolean).join(' · '))
</script>

<template>
  <div class="shell">
    <AppHeader :networks="networks ?? []" :parent="parent" :current="network ?? parent" />
    <LoadingBar />
    <main>
      <HealthBanner />
      <QueryState v-if="!networks" :error="error" loading />
      <EmptyState v-else-if="missing" :title="`There is no ${parent ? 'variant' : 'network'} “${id}”`">
        <p>It may have been {{ parent ? 'adopted or ' : '' }}deleted. Choose another above, or add your own.</p>
      </EmptyState>
      <PlanGate v-else-if="network && view?.showsPlans" :key="network.id" :network="network"><RouterView /></PlanGate>
      <RouterView v-else />
    </main>
  </div>
</template>

<style scoped>
.shell,
main {
  display: flex;
  flex-direction: column;
}
.shell {
  min-height: 100dvh;
}
main {
  flex: 1;
  gap: 12px;
  width: 100%;
  max-width: 2000px;
  margin-inline: auto;
  padding: 12px 20px 16px;
}
</style>
