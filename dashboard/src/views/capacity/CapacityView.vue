<script setup lang="ts">
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PageHeading from '@/ui/PageHeading.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { computed } from 'vue'
import OneScenario from './OneScenario.vue'
import TwoScenarios from './TwoScenarios.vue'

const MODES = { one: 'One', beside: 'Side by side', difference: 'Difference' }

const { scenario, scenarios } = useShown()
const { parameter } = useAddress()
const wantedMode = parameter('mode')
const wantedOther = parameter('with')

const others = computed(() => scenarios.value.filter((other) => other !== scenario.value))
const other = computed(() => others.value.find((code) => code === wantedOther.value) ?? others.value[0])
const mode = computed(() =>
  other.value && wantedMode.value && Object.hasOwn(MODES, wantedMode.value) ? wantedMode.value : 'one',
)
</script>

<template>
  <PageHeading title="Where does the capacity go?">
    <SegmentedControl
      v-if="other"
      :model-value="mode"
      label="Scenarios shown"
      :options="MODES"
      @update:model-value="wantedMode = $event"
    />
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
    <ScenarioSelect
      v-if="other && mode !== 'one'"
      :model-value="other"
      label="Compared with"
      :scenarios="others"
      @update:model-value="wantedOther = $event"
    />
  </PageHeading>
  <TwoScenarios v-if="other && mode !== 'one'" :other="other" :beside="mode === 'beside'" />
  <OneScenario v-else />
</template>
