<script setup lang="ts">
import type { Settings } from '@/api/networks'
import CheckField from '@/ui/CheckField.vue'
import NumberField from '@/ui/NumberField.vue'
import SelectField from '@/ui/SelectField.vue'
import AliasesField from './AliasesField.vue'
import AvailabilitySettings from './AvailabilitySettings.vue'
import ConnectionSettings from './ConnectionSettings.vue'
import EquipmentSettings from './EquipmentSettings.vue'
import ScenarioSettings from './ScenarioSettings.vue'
import SettingsGroup from './SettingsGroup.vue'
import SiteSettings from './SiteSettings.vue'
import TimeSettings from './TimeSettings.vue'

defineProps<{ nodes: string[]; withSites: boolean }>()
const settings = defineModel<Settings>({ required: true })

const UNKNOWN_NODES = { refuse: 'Refuse the snapshot', skip: 'Leave them out, and report how much' }
const RECLAIM = { servers: 'Its server', all: 'Its server and wavelengths', none: 'Nothing' }
const RECLAIM_WITHOUT_SITES = { all: 'Its wavelengths', none: 'Nothing' }
const SOLVERS = { auto: 'Chosen by size', lp_solve: 'lp_solve', ortools: 'OR-Tools' }
const PRICING = { search: 'Path search', ilp: 'The paper’s ILP (slower)' }
</script>

<template>
  <ScenarioSettings v-model="settings" :with-sites="withSites" />
  <SiteSettings v-model="settings" :nodes="nodes" :with-sites="withSites" />
  <SettingsGroup
    title="Prices"
    :hint="`Installed capacity, maxima and prices for single links${withSites ? ' and sites' : ''} come from the topology file.`"
  >
    <NumberField
      v-if="withSites"
      v-model="settings.alpha"
      label="Server price (alpha)"
      hint="Where a wavelength on one fibre costs 1."
    />
    <NumberField v-model="settings.costPerKm" label="Wavelength price per km" placeholder="Not by length" />
    <CheckField
      v-model="settings.baselineInstalled"
      label="The baseline is installed"
      hint="Its capacity is free, and plans list only what to buy."
    />
  </SettingsGroup>
  <EquipmentSettings v-model="settings" :with-sites="withSites" />
  <TimeSettings v-model="settings" />
  <SettingsGroup title="Names in the demand" hint="For demand that is sent from now on.">
    <SelectField v-model="settings.unknownNodes" label="Unknown nodes" :options="UNKNOWN_NODES" />
    <AliasesField v-model="settings.aliases" :nodes="nodes" />
  </SettingsGroup>
  <SettingsGroup title="Reach" hint="Limits on each path. Where both km and ms are set, the tighter holds.">
    <NumberField v-model="settings.maxWorkingKm" label="Longest working path (km)" placeholder="No limit" />
    <NumberField v-model="settings.maxWorkingMs" label="Longest working path (ms)" placeholder="No limit" />
    <NumberField
      v-model="settings.maxBackupKm"
      label="Longest backup path (km)"
      placeholder="No limit"
      class="new-row"
    />
    <NumberField v-model="settings.maxBackupMs" label="Longest backup path (ms)" placeholder="No limit" />
  </SettingsGroup>
  <ConnectionSettings v-model="settings" :nodes="nodes" :with-sites="withSites" />
  <AvailabilitySettings v-model="settings" :with-sites="withSites" />
  <SettingsGroup title="Solver" hint="A solve ends at the gap or at the time limit, whichever comes first.">
    <NumberField v-model="settings.gap" label="Proven gap (%)" percent />
    <NumberField v-model="settings.timeLimit" label="Time limit (seconds)" hint="For each scenario." />
    <SelectField v-if="withSites" v-model="settings.reclaim" label="A failed unit releases" :options="RECLAIM" />
    <SelectField
      v-else
      :model-value="settings.reclaim === 'all' ? 'all' : 'none'"
      label="A failed unit releases"
      :options="RECLAIM_WITHOUT_SITES"
      @update:model-value="settings.reclaim = $event === 'all' ? 'all' : 'servers'"
    />
    <SelectField v-model="settings.solver" label="LP solver" :options="SOLVERS" />
    <SelectField v-model="settings.pricing" label="Pricing" :options="PRICING" />
    <NumberField v-model="settings.seed" label="Seed" whole />
    <CheckField
      v-model="settings.certificate"
      label="Add certificates"
      hint="The prices from which verify proves each bound again."
    />
  </SettingsGroup>
</template>

<style scoped>
.new-row {
  grid-column-start: 1;
}
</style>
