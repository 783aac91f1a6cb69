<script setup lang="ts">
import { useNetworkStatus } from '@/api/networks'
import { useOverview } from '@/api/plans'
import type { NetworkSummary } from '@/api/schema'
import { hasSites } from '@/plans/scenarios'
import SampleNotice from '@/sample/SampleNotice.vue'
import { useAddress } from '@/state/address'
import NoticeBox from '@/ui/NoticeBox.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import LeftOutNotice from './LeftOutNotice.vue'
import NoPlanReasons from './NoPlanReasons.vue'
import NoPlansYet from './NoPlansYet.vue'
import ShownRound from './ShownRound.vue'
import SnapshotBar from './SnapshotBar.vue'
import VariantNotice from './VariantNotice.vue'

const { network } = defineProps<{ network: NetworkSummary }>()

const { parameter, here } = useAddress()
const [pinned, pinnedRound, against] = [parameter('snapshot'), parameter('round'), parameter('against')]
const { data: status, error: statusError } = useNetworkStatus(() => network.id)
const newest = computed(() => status.value?.round ?? undefined)

const inForce = computed(() => network.partial ?? network.latest)
/** The snapshot in the address, or else the newest plans, or before there are any the round under way. */
const wanted = computed(() =>
  pinned.value
    ? { snapshot: pinned.value, round: Number(pinnedRound.value) || undefined }
    : (inForce.value ?? newest.value),
)
const { data, error } = useOverview(
  () => ({
    id: network.id,
    snapshot: wanted.value?.snapshot ?? '',
    round: wanted.value?.round,
    against: against.value,
  }),
  () => wanted.value !== undefined,
)
const overview = computed(() => (wanted.value ? data.value?.overview : undefined))

const round = computed(() => {
  const topology = data.value?.topology
  const { planning, comparison } = overview.value ?? {}
  return overview.value && topology && planning && comparison
    ? { network, overview: overview.value, topology, planning, comparison }
    : undefined
})
const withSites = computed(() => (overview.value?.planning ? hasSites(overview.value.planning) : !network.withoutSites))
/** A sample's label is among them, and has a notice of its own. */
const notes = computed(() => overview.value?.planning?.notes.filter((note) => note !== overview.value?.sample))
const newerFailure = computed(
  () => !pinned.value && inForce.value && newest.value?.state === 'failed' && newest.value.round > inForce.value.round,
)
</script>

<template>
  <Teleport defer to="#snapshot-bar">
    <SnapshotBar :overview="overview" :solving="newest?.state === 'planning'" />
  </Teleport>
  <NoPlanReasons
    v-if="newerFailure && newest"
    :with-sites="withSites"
    title="The newest attempt has no plan, so you see the last that had."
    :failures="
      newest.solves.flatMap(({ scenario, failure, failureKind: kind }) =>
        failure ? [{ scenario, reason: failure, kind }] : [],
      )
    "
  >
    <RouterLink :to="here({ snapshot: newest.snapshot, round: `${newest.round}` })">Open that attempt</RouterLink>
  </NoPlanReasons>
  <NoPlanReasons
    v-else-if="overview?.failures.length"
    :title="round ? 'Not every scenario has a plan.' : 'No plan.'"
    :with-sites="withSites"
    :failures="overview.failures"
  >
    <RouterLink
      v-if="!pinned && network.latest"
      :to="here({ snapshot: network.latest.snapshot, round: `${network.latest.round}` })"
      >Open the last that had every plan</RouterLink
    >
  </NoPlanReasons>
  <SampleNotice :label="overview?.sample" :network="network.id" />
  <VariantNotice v-if="network.parent" :network="network.id" :revision="overview?.planning?.revision" />
  <LeftOutNotice v-if="overview?.leftOut" :left-out="overview.leftOut" />
  <NoticeBox v-for="note in notes" :key="note" tone="warning">{{ note }}</NoticeBox>
  <QueryState :error="error ?? statusError" :loading="wanted ? !overview : !status" />
  <ShownRound v-if="round" :round="round"><slot /></ShownRound>
  <NoPlansYet v-else-if="status && (overview || !wanted)" :network="network.id" :overview="overview" :status="status" />
</template>
