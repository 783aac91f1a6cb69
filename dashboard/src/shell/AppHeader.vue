<script setup lang="ts">
import { access, mayWrite, signOut } from '@/access/session'
import { useStudies } from '@/api/growth'
import { useNetwork } from '@/api/networks'
import type { NetworkSummary } from '@/api/schema'
import { useVariants } from '@/api/variants'
import { asksForAvailability } from '@/availability/figures'
import { count } from '@/format'
import { applies, type InUse, VIEWS } from '@/router'
import { useAddress } from '@/state/address'
import { dark } from '@/state/theme'
import AppIcon from '@/ui/AppIcon.vue'
import { computed } from 'vue'
import { useRoute, useRouter } from 'vue-router'

const { current, networks, parent } = defineProps<{
  networks: NetworkSummary[]
  current?: NetworkSummary
  /** The current network, or the one that it is a variant of. */
  parent?: NetworkSummary
}>()

const DEMOS = ['demo-europe', 'demo-mixed']

const route = useRoute()
const router = useRouter()
const { parameter, view } = useAddress()
const availability = parameter('availability')
const { data: details } = useNetwork(
  () => current?.id ?? '',
  () => current !== undefined,
)
const withAvailability = computed(
  () =>
    availability.value !== undefined ||
    (details.value?.id === current?.id && asksForAvailability(details.value?.settings ?? {})),
)
const hasVariants = computed(() => networks.some((network) => parent && network.parent === parent.id))
const { data: variants } = useVariants(() => parent?.id ?? '', hasVariants)
const { data: studies } = useStudies(
  () => current?.id ?? '',
  () => current !== undefined,
)
const inUse = computed(() => ({
  availability: withAvailability.value,
  variants: hasVariants.value,
  growth: current?.parent != null || (studies.value?.network === current?.id && Boolean(studies.value?.all.length)),
}))
const tabs = computed(() =>
  VIEWS.filter(({ name }) => current && (applies(name, current, inUse.value) || name === route.name)),
)

/** Stays in the same tab, where that has something to say. */
function open(network: string, query = {}, known: InUse = {}) {
  const next = networks.find(({ id }) => id === network)
  const stays = current && next && applies(String(route.name), next, known)
  void router.push({ name: stays ? route.name : next?.parent ? 'edit' : 'cost', params: { network }, query })
}
const chosen = computed({ get: () => parent?.id ?? '', set: (network) => open(network) })
const variant = computed({
  get: () => current?.id ?? '',
  set: (network) => open(network, { scenario: route.query.scenario, at: route.query.at }, { growth: true }),
})
</script>

<template>
  <header>
    <div class="top row">
      <RouterLink class="brand" to="/"><img src="/logo.svg" alt="" width="26" height="26" /> lambdaplan</RouterLink>
      <select v-if="networks.length > 0" v-model="chosen" aria-label="Network">
        <option v-if="!current" value="" disabled>Choose a network</option>
        <option v-for="{ id } in networks.filter((network) => !network.parent)" :key="id" :value="id">{{ id }}</option>
      </select>
      <select v-if="hasVariants && parent" v-model="variant" aria-label="Variant" :class="{ variant: current?.parent }">
        <option :value="parent.id">As it is</option>
        <option v-for="{ id, title } in variants?.all" :key="id" :value="id">Variant: {{ title }}</option>
      </select>
      <span v-if="current" class="size muted"
        >{{ count(current.nodes, 'node') }}, {{ count(current.links, 'link') }}</span
      >
      <span v-if="parent && DEMOS.includes(parent.id)" class="badge warning">Demo: simulated demand</span>
      <span v-else-if="parent?.sample" class="badge warning">Sample demand</span>
      <span class="spacer" />
      <RouterLink v-if="mayWrite && current && !hasVariants" class="button quiet" :to="view('variants')"
        ><AppIcon name="edit" /> Try a change</RouterLink
      >
      <RouterLink v-if="mayWrite" class="button quiet" :to="{ name: 'new' }"
        ><AppIcon name="plus" /> New network</RouterLink
      >
      <button
        class="button quiet"
        :aria-label="dark ? 'Light theme' : 'Dark theme'"
        :title="dark ? 'Light theme' : 'Dark theme'"
        @click="dark = !dark"
      >
        <AppIcon :name="dark ? 'sun' : 'moon'" />
      </button>
      <button v-if="access?.mode !== 'none'" class="button quiet" @click="signOut">Sign out</button>
    </div>
    <div v-show="current" class="bottom row apart">
      <nav aria-label="Views">
        <RouterLink v-for="{ name, title } in tabs" :key="name" :to="view(name)">{{ title }}</RouterLink>
      </nav>
      <div id="snapshot-bar" class="row" />
    </div>
  </header>
</template>

<style scoped>
header {
  padding: 0 20px;
  border-bottom: 1px solid var(--border);
  background: var(--surface);
}
.top {
  padding-block: 8px 4px;
}
.top select {
  max-width: 240px;
  font-weight: 600;
}
.top .variant {
  border-color: var(--accent);
  background-color: var(--accent-wash);
}
.brand {
  display: flex;
  gap: 8px;
  align-items: center;
  margin-right: 8px;
  color: var(--text);
  font-size: 16px;
  font-weight: 680;
  letter-spacing: -0.02em;
  text-decoration: none;
}
.spacer {
  flex: 1;
}
.bottom {
  row-gap: 0;
}
#snapshot-bar {
  gap: 0 8px;
}
nav {
  display: flex;
  flex-wrap: wrap;
  margin-left: -11px;
}
nav a {
  padding: 10px 11px;
  outline-offset: -4px;
  color: var(--muted);
  font-weight: 540;
  text-decoration: none;
}
nav a:hover {
  color: var(--text);
}
nav a[aria-current] {
  color: var(--accent);
  box-shadow: inset 0 -2px var(--accent);
}
@media (max-width: 980px) {
  .size {
    display: none;
  }
  #snapshot-bar {
    flex: 1 0 100%;
  }
}
@media (max-width: 700px) {
  .top select {
    max-width: 140px;
  }
}
</style>
