<script setup lang="ts">
import type { Settings } from '@/api/networks'
import { asksForAvailability } from '@/availability/figures'
import CheckField from '@/ui/CheckField.vue'
import NumberField from '@/ui/NumberField.vue'
import SettingsGroup from './SettingsGroup.vue'

defineProps<{ withSites: boolean }>()
const settings = defineModel<Settings>({ required: true })
</script>

<template>
  <SettingsGroup title="Availability" hint="Downtime beside cost. It changes no plan.">
    <CheckField v-model="settings.availability" label="Work out availability" hint="A class’s target implies it." />
    <template v-if="asksForAvailability(settings)">
      <NumberField
        v-model="settings.cutsPer1000Km"
        label="Cuts a year on 1000 km"
        hint="Where the topology states no availability."
        placeholder="2"
      />
      <NumberField v-model="settings.repairHours" label="Time to repair (hours)" placeholder="12" />
      <NumberField
        v-if="withSites"
        v-model="settings.siteAvailability"
        label="Site availability (%)"
        placeholder="99.982"
        percent
      />
    </template>
  </SettingsGroup>
</template>
