<script setup lang="ts">
import type { Settings } from '@/api/networks'
import CheckField from '@/ui/CheckField.vue'
import NumberField from '@/ui/NumberField.vue'
import SelectField from '@/ui/SelectField.vue'
import SettingsGroup from './SettingsGroup.vue'

const settings = defineModel<Settings>({ required: true })

const PLAN_FOR = {
  latest: 'The latest snapshot',
  peak: 'Each demand’s peak',
  percentile: 'A percentile',
  all: 'Every snapshot',
}
</script>

<template>
  <SettingsGroup
    title="Demand over time"
    hint="Capacity is bought for the peak, so plan for more than the last reading."
  >
    <SelectField
      v-model="settings.planFor"
      label="Plan for"
      :hint="settings.planFor === 'all' ? 'One plan, if lightpaths can be set up as demand moves.' : undefined"
      :options="PLAN_FOR"
    />
    <NumberField v-if="settings.planFor !== 'latest'" v-model="settings.windowHours" label="Window (hours)" />
    <NumberField v-if="settings.planFor === 'percentile'" v-model="settings.percentile" label="Percentile" />
    <NumberField
      v-if="settings.planFor === 'all'"
      v-model="settings.leaveOut"
      label="Leave out (%)"
      hint="The most costly moments, up to half. They are listed."
      placeholder="0"
      percent
    />
    <NumberField v-model="settings.headroom" label="Headroom (%)" hint="Added to each demand." percent />
    <NumberField v-model="settings.wavelengthGbps" label="Wavelength rate (Gbps)" hint="Turns rates into units." />
    <CheckField
      v-model="settings.stableRoutes"
      label="Keep routes stable"
      hint="Within the gap, prefer the previous plan."
    />
  </SettingsGroup>
</template>
