<script setup lang="ts">
import { useNetwork, useSettings } from '@/api/networks'
import { useVariants } from '@/api/variants'
import EmptyState from '@/ui/EmptyState.vue'
import QueryState from '@/ui/QueryState.vue'
import { draftOf } from '@/variants/drafts'
import { splitId } from '@/variants/ids'
import { computed, watchEffect } from 'vue'
import VariantEditor from './VariantEditor.vue'

const { network } = defineProps<{ network: string }>()

const parent = computed(() => splitId(network).parent)
const name = computed(() => splitId(network).name ?? '')
const { data: details, error: detailsError } = useNetwork(parent)
const { data: settings, error: settingsError } = useSettings(parent)
const { data: variants, error } = useVariants(parent)

const listed = computed(() => variants.value?.parent === parent.value)
const report = computed(() => (listed.value ? variants.value?.all.find((one) => one.name === name.value) : undefined))
const draft = computed(() => (listed.value ? draftOf(parent.value, name.value, report.value) : undefined))
const topology = computed(() => (details.value?.id === parent.value ? details.value.topology : undefined))
const original = computed(
  () => topology.value && settings.value && { topology: topology.value, settings: settings.value },
)

watchEffect(() => report.value && draft.value?.follow(report.value))
</script>

<template>
  <QueryState :error="error ?? detailsError ?? settingsError" :loading="!listed || !original" />
  <VariantEditor
    v-if="draft && original"
    :key="network"
    :parent="parent"
    :name="name"
    :draft="draft"
    :original="original"
    :report="report"
  />
  <EmptyState v-else-if="listed && !draft" :title="`There is no variant “${name}”`">
    <p>It may have been adopted or deleted.</p>
    <RouterLink class="button" :to="{ name: 'variants', params: { network: parent } }">See all variants</RouterLink>
  </EmptyState>
</template>
