<script setup lang="ts">
import { downloadComparison, useVariants } from '@/api/variants'
import SampleNotice from '@/sample/SampleNotice.vue'
import { useAddress } from '@/state/address'
import CopyAddress from '@/ui/CopyAddress.vue'
import DownloadButtons from '@/ui/DownloadButtons.vue'
import EmptyState from '@/ui/EmptyState.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import AlternativeTable from '@/variants/AlternativeTable.vue'
import { useComparison } from '@/variants/useComparison'
import { misfitsText } from '@/variants/words'
import { computed } from 'vue'
import DifferenceMap from './DifferenceMap.vue'

const { network } = defineProps<{ network: string }>()

const MOST = 3

const { change, here, list, parameter, view } = useAddress()
const { data, error } = useVariants(() => network)
const all = computed(() => (data.value?.parent === network ? data.value.all : []))
const wanted = list('variant')
const gone = computed(() => wanted.value.filter((name) => !all.value.some((one) => one.name === name)))
const names = computed({
  get: () =>
    (wanted.value.length > 0 ? wanted.value : all.value.map(({ name }) => name))
      .filter((name) => !gone.value.includes(name))
      .slice(0, MOST),
  set: (variant) => change({ variant }),
})
const withMisfits = computed(() =>
  all.value.filter(({ name, misfits }) => names.value.includes(name) && misfits.length),
)
const comparison = useComparison(
  () => network,
  () => names.value,
)

const wantedOnMap = parameter('map')
const onMap = computed({
  get: () => names.value.find((name) => name === wantedOnMap.value) ?? names.value[0],
  set: (name) => (wantedOnMap.value = name),
})
const mapped = computed(() => comparison.alternatives.find(({ source }) => source.variant === onMap.value))
const download = (format: string) =>
  downloadComparison({ ...comparison.address, availability: !comparison.downtimeError }, format)
</script>

<template>
  <QueryState :error="error" :loading="!data" />
  <EmptyState v-if="data && all.length === 0" title="No variants to compare">
    <p v-if="gone.length > 0">Those in this address have been adopted or deleted.</p>
    <RouterLink class="button primary" :to="view('variants')">Try a change</RouterLink>
  </EmptyState>
  <template v-else-if="data">
    <PageHeading title="Which alternative is better?">
      <template v-if="names.length > 0">
        <CopyAddress :to="here({ variant: names, scenario: comparison.scenario })" />
        <DownloadButtons :download="download" />
      </template>
    </PageHeading>
    <div v-if="all.length > 1 || names.length === 0" class="row" role="group" aria-label="Variants to compare">
      <span class="muted">Up to {{ MOST }}:</span>
      <label v-for="{ name, title } in all" :key="name" class="choice">
        <input
          v-model="names"
          type="checkbox"
          :value="name"
          :disabled="names.length === (names.includes(name) ? 1 : MOST)"
        />
        {{ title }}
      </label>
    </div>
    <NoticeBox v-if="gone.length > 0" tone="warning"
      >Adopted or deleted, and so left out: {{ gone.join(', ') }}.</NoticeBox
    >
    <NoticeBox v-if="wanted.length - gone.length > MOST" tone="warning">
      Only the first {{ MOST }} variants in this address are compared.
    </NoticeBox>
    <NoticeBox v-for="{ id, title, misfits } in withMisfits" :key="id" tone="warning">
      The plans of “{{ title }}” leave out {{ misfitsText(misfits.length) }}.
      <RouterLink :to="{ name: 'edit', params: { network: id } }">See its changes</RouterLink>
    </NoticeBox>
    <SampleNotice :label="comparison.sample" :network="network" />
    <QueryState
      :error="comparison.error ?? comparison.downtimeError"
      :loading="names.length > 0 && comparison.alternatives.length === 0"
    />
    <AlternativeTable v-if="comparison.alternatives.length > 0" v-model:chosen="onMap" :comparison="comparison" />
    <DifferenceMap v-if="mapped" :parent="network" :alternative="mapped" />
  </template>
</template>

<style scoped>
.choice {
  display: inline-flex;
  gap: 6px;
  align-items: center;
  min-height: 26px;
  overflow-wrap: anywhere;
}
</style>
