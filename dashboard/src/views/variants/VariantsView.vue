<script setup lang="ts">
import ReadOnlyNotice from '@/access/ReadOnlyNotice.vue'
import { mayWrite } from '@/access/session'
import type { VariantReport } from '@/api/schema'
import { useVariants } from '@/api/variants'
import { count, time } from '@/format'
import StateBadge from '@/plans/StateBadge.vue'
import { useAddress } from '@/state/address'
import DataTable from '@/ui/DataTable.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import PageHeading from '@/ui/PageHeading.vue'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import { type Column, numeric } from '@/ui/table'
import { createVariant } from '@/variants/create'
import { lastOutcome } from '@/variants/outcome'
import { useMutation } from '@tanstack/vue-query'
import { computed, onUnmounted, ref } from 'vue'
import { useRouter } from 'vue-router'

const { network } = defineProps<{ network: string }>()

const router = useRouter()
const { view } = useAddress()
const { data, error } = useVariants(() => network)
const variants = computed(() => data.value?.all ?? [])
onUnmounted(() => (lastOutcome.value = undefined))

const title = ref('')
const original = ref('')
const usualTitle = computed(() => {
  let number = variants.value.length + 1
  while (variants.value.some((one) => one.title === `Variant ${number}`)) number++
  return `Variant ${number}`
})
const creation = useMutation({
  async mutationFn() {
    const changes = variants.value.find(({ name }) => name === original.value)?.changes ?? []
    const taken = variants.value.map(({ name }) => name)
    await router.push(await createVariant(network, { title: title.value || usualTitle.value, changes }, taken))
  },
})

const columns: Column<VariantReport>[] = [
  {
    key: 'title',
    title: 'Variant',
    value: (one) => one.title,
    to: ({ id }) => ({ name: 'edit', params: { network: id } }),
  },
  numeric('changes', 'Changes', ({ changes }) => changes.length),
  { key: 'state', title: 'State', value: ({ state }) => state },
  { key: 'edited', title: 'Edited', value: (one) => Date.parse(one.changedAt), text: (one) => time(one.changedAt) },
]
</script>

<template>
  <PageHeading title="What if we changed it?" />
  <NoticeBox v-if="lastOutcome" tone="good">{{ lastOutcome.join(' ') }}</NoticeBox>
  <ReadOnlyNotice action="Making or changing a variant" />
  <QueryState :error="error" :loading="!data" />
  <div v-if="data" class="columns">
    <PanelCard
      title="Change the network"
      hint="A variant has other links, prices, sites, settings or demand. It follows the live demand, and leaves the network’s own plans alone."
    >
      <form v-if="mayWrite" class="row" @submit.prevent="creation.mutate()">
        <input v-model.trim="title" aria-label="Name of the new variant" maxlength="100" :placeholder="usualTitle" />
        <select v-if="variants.length > 0" v-model="original" aria-label="Start from">
          <option value="">With no changes</option>
          <option v-for="one in variants" :key="one.name" :value="one.name">As a copy of {{ one.title }}</option>
        </select>
        <button class="button primary" :disabled="creation.isPending.value">New variant</button>
      </form>
      <QueryState :error="creation.error.value" />
    </PanelCard>
    <PanelCard title="Let demand grow" hint="What to buy in which year, and when each link or site fills up.">
      <p><RouterLink class="button" :to="view('growth')">Plan for growth</RouterLink></p>
    </PanelCard>
  </div>
  <PanelCard v-if="variants.length > 0" title="Variants">
    <template #actions><RouterLink class="button" :to="view('compare')">Compare them</RouterLink></template>
    <DataTable label="Variants" :rows="variants" :columns="columns">
      <template #state="{ row }">
        <StateBadge :state="row.state" />{{ ' ' }}
        <span v-if="row.misfits.length > 0" class="badge warning"
          >{{ count(row.misfits.length, 'change') }} no longer {{ row.misfits.length > 1 ? 'fit' : 'fits' }}</span
        >
      </template>
    </DataTable>
  </PanelCard>
</template>
