<script setup lang="ts">
import type { Settings } from '@/api/networks'
import AppIcon from '@/ui/AppIcon.vue'
import NumberField from '@/ui/NumberField.vue'
import { ref, watchEffect } from 'vue'
import OptionalPart from './OptionalPart.vue'
import SettingsGroup from './SettingsGroup.vue'

defineProps<{ withSites: boolean }>()
const settings = defineModel<Settings>({ required: true })

/** Folded away until it is asked for or in use. */
const unfolded = ref(false)
watchEffect(() => {
  const { fibrePair, rack, proposeLinks, transponderCost } = settings.value
  if ((fibrePair ?? rack ?? proposeLinks ?? transponderCost) != null) unfolded.value = true
})
</script>

<template>
  <SettingsGroup title="Equipment" hint="For a bill of materials.">
    <p class="whole-row">
      <button type="button" class="button" :aria-expanded="unfolded" @click="unfolded = !unfolded">
        <AppIcon :name="unfolded ? 'minus' : 'plus'" /> Modules, new links and transponders
      </button>
    </p>
    <template v-if="unfolded">
      <NumberField
        v-model="settings.transponderCost"
        label="Transponder price"
        hint="Only added up: it moves no route."
        placeholder="Not priced"
      />
      <OptionalPart
        v-slot="{ part }"
        v-model="settings.fibrePair"
        label="Buy fibre pairs"
        hint="On each link that lists no modules. Their price comes on top of each wavelength’s."
      >
        <NumberField v-model="part.size" label="Wavelengths in a fibre pair" hint="In each direction." whole required />
        <NumberField v-model="part.cost" label="Fibre pair price" placeholder="0" />
        <NumberField v-model="part.costPerKm" label="Fibre pair price per km" placeholder="0" />
      </OptionalPart>
      <OptionalPart
        v-if="withSites || settings.rack"
        v-slot="{ part }"
        v-model="settings.rack"
        label="Buy racks"
        hint="At each site that lists no modules. Their price comes on top of each server’s."
      >
        <NumberField v-model="part.size" label="Servers in a rack" whole required />
        <NumberField v-model="part.cost" label="Rack price" placeholder="0" />
      </OptionalPart>
      <OptionalPart
        v-slot="{ part }"
        v-model="settings.proposeLinks"
        label="Propose new links"
        hint="Those that end an exposure, and short ones between near nodes. Every node needs lon and lat."
      >
        <NumberField v-model="part.costPerKm" label="Building price per km" required />
        <NumberField
          v-model="part.nearest"
          label="Near nodes for each node"
          hint="From 0 to 10."
          placeholder="1"
          whole
        />
        <NumberField v-model="part.maxKm" label="Longest new link (km)" placeholder="No limit" />
        <NumberField v-model="part.wavelengthCost" label="Wavelength price on a new link" placeholder="The usual" />
      </OptionalPart>
    </template>
  </SettingsGroup>
</template>

<style scoped>
.whole-row {
  grid-column: 1 / -1;
}
</style>
