<script setup lang="ts">
import { askForGrowth } from '@/api/growth'
import { useNetwork, useWithoutSites } from '@/api/networks'
import type { GrowthStatus } from '@/api/schema'
import { preferredScenarios, scenariosFor, scenarioTitle } from '@/plans/scenarios'
import { useAddress } from '@/state/address'
import QueryState from '@/ui/QueryState.vue'
import { useMutation } from '@tanstack/vue-query'
import { computed, ref, watch } from 'vue'

const { network, shown } = defineProps<{
  network: string
  /** The study on show, which the form starts from. */
  shown: GrowthStatus | undefined
}>()
const emit = defineEmits<{ asked: [study: string] }>()

const { data: details } = useNetwork(() => network)
const withoutSites = useWithoutSites(() => network)
const wanted = useAddress().parameter('scenario', { replace: true })
const scenarios = computed(() => {
  const own = details.value?.settings.scenarios ?? []
  return withoutSites.value ? scenariosFor(false, own) : own
})
const scenario = computed({
  get() {
    const preferred = preferredScenarios(wanted.value, details.value?.baseline, !withoutSites.value)
    return preferred.map((code) => scenarios.value.find((own) => own === code)).find(Boolean) ?? scenarios.value[0]
  },
  set: (code) => (wanted.value = code),
})
const percent = ref(20)
const years = ref(5)
watch(
  () => shown?.id,
  () => {
    if (shown) [percent.value, years.value] = [Number((100 * shown.rate).toPrecision(12)), shown.years]
  },
  { immediate: true },
)

const { mutate, error, isPending } = useMutation({
  mutationFn: () =>
    askForGrowth(network, {
      rate: Number((percent.value / 100).toPrecision(12)),
      years: years.value,
      scenario: scenario.value,
    }),
  onSuccess: ({ id }) => emit('asked', id),
})
</script>

<template>
  <form class="surface row" aria-label="Growth" @submit.prevent="mutate()">
    <label class="inline-label">
      Growth a year (%) <input v-model="percent" type="number" min="-90" max="1000" step="any" required />
    </label>
    <label class="inline-label">Years <input v-model="years" type="number" min="1" max="30" required /></label>
    <label class="inline-label">
      Scenario
      <select v-model="scenario" aria-label="Scenario">
        <option v-for="code in scenarios" :key="code" :value="code">{{ scenarioTitle(code, !withoutSites) }}</option>
      </select>
    </label>
    <button class="button primary" :disabled="isPending">Plan the years</button>
    <QueryState :error="error" />
  </form>
</template>

<style scoped>
form {
  column-gap: 18px;
  padding: 12px 16px;
}
input {
  width: 84px;
}
</style>
