<script setup lang="ts">
import { mayWrite } from '@/access/session'
import { useSetBaseline } from '@/api/networks'
import type { Origin } from '@/api/plans'
import type { HistoryItem } from '@/api/schema'
import { time } from '@/format'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import PlanChanges from './PlanChanges.vue'

const { items } = defineProps<{ items: HistoryItem[] }>()

const { round, plan, scenario } = useShown()
const { parameter, change } = useAddress()
const [from, wantedScenario] = [parameter('from'), parameter('from-scenario')]
const { mutate: setBaseline, error, isPending } = useSetBaseline(() => plan.value.id)

const baseline = computed(() => round.value.network.baseline)
const planned = computed(() => items.filter((item) => item.plans.length > 0))
const earlier = computed(() => planned.value.find((item) => item.id === from.value))
const earlierScenarios = computed(() => earlier.value?.plans.map((figures) => figures.scenario) ?? [])
const earlierScenario = computed(() => {
  const has = (code?: string) => earlierScenarios.value.find((planned) => planned === code)
  return has(wantedScenario.value) ?? has(scenario.value) ?? earlierScenarios.value[0]
})
const origin = computed((): Origin | undefined => {
  if (from.value)
    return { snapshot: from.value, round: earlier.value?.round ?? undefined, scenario: earlierScenario.value }
  return baseline.value ? { markedAt: baseline.value.markedAt } : undefined
})
const chosen = computed({
  get: () => from.value ?? '',
  set: (id) => change({ from: id || undefined, 'from-scenario': undefined }),
})
</script>

<template>
  <PanelCard title="Additions and releases" :hint="`What it takes to get to the plan of ${time(round.overview.time)}.`">
    <template #actions>
      <label class="inline-label">
        From
        <select v-model="chosen" aria-label="From">
          <option value="">{{ baseline ? 'The baseline' : 'Choose a snapshot' }}</option>
          <option v-if="from && !earlier" :value="from">{{ from }}</option>
          <option v-for="item in planned" :key="item.id" :value="item.id">{{ time(item.time) }}</option>
        </select>
      </label>
      <ScenarioSelect
        v-if="earlierScenario"
        :model-value="earlierScenario"
        label="under"
        :scenarios="earlierScenarios"
        @update:model-value="wantedScenario = $event"
      />
      <template v-if="mayWrite && !round.network.parent">
        <button
          class="button"
          :class="{ primary: !baseline }"
          :disabled="isPending || Boolean(round.overview.sample)"
          @click="setBaseline({ snapshot: plan.snapshot, round: plan.round, scenario })"
        >
          Mark this plan as the baseline
        </button>
        <button v-if="baseline" class="button" :disabled="isPending" @click="setBaseline(undefined)">
          Remove the baseline
        </button>
      </template>
    </template>
    <QueryState :error="error" />
    <PlanChanges v-if="origin" :origin="origin" />
    <p v-else class="muted">
      There is no baseline yet. Mark the plan that was built, and every later plan shows what must be added and what can
      be released.
    </p>
  </PanelCard>
</template>
