<script setup lang="ts">
import type { TrafficClass } from '@/api/schema'
import NodesField from '@/ui/NodesField.vue'
import NumberField from '@/ui/NumberField.vue'
import SelectField from '@/ui/SelectField.vue'
import { computed } from 'vue'

defineProps<{ name: string; nodes: string[]; withSites: boolean }>()
defineEmits<{ remove: [] }>()
const own = defineModel<TrafficClass>({ required: true })

const PROTECTIONS = { shared: 'Shared backup', dedicated: 'Dedicated backup (1+1)', none: 'None' }
const REACHES = [
  { key: 'maxWorkingKm', label: 'Working reach (km)' },
  { key: 'maxWorkingMs', label: 'Working reach (ms)' },
  { key: 'maxBackupKm', label: 'Backup reach (km)' },
  { key: 'maxBackupMs', label: 'Backup reach (ms)' },
] as const

// The server leaves the default out.
const protection = computed({
  get: () => own.value.protection ?? 'shared',
  set: (chosen) => (own.value.protection = chosen),
})
</script>

<template>
  <div class="class surface stack tight" role="group" :aria-label="`Class ${name}`">
    <div class="row apart">
      <h3>{{ name }}</h3>
      <button type="button" class="button small" :aria-label="`Remove the class ${name}`" @click="$emit('remove')">
        Remove
      </button>
    </div>
    <div class="fields">
      <SelectField v-model="protection" class="wide" label="Protection" :options="PROTECTIONS" />
      <NodesField
        v-if="withSites || own.sites?.length"
        v-model="own.sites"
        class="wide"
        label="Only these sites"
        hint="For its anycast units. With none, any site."
        :nodes="nodes"
      />
    </div>
    <div class="fields">
      <NumberField
        v-for="{ key, label } in REACHES"
        :key="key"
        v-model="own[key]"
        :label="label"
        placeholder="General limit"
      />
      <NumberField v-model="own.availability" class="wide" label="Availability target (%)" placeholder="None" percent />
    </div>
  </div>
</template>

<style scoped>
.class {
  grid-column: 1 / -1;
  padding: 10px 14px 14px;
}
.fields {
  display: grid;
  grid-template-columns: repeat(4, minmax(0, 1fr));
  gap: 8px 20px;
}
.wide {
  grid-column: span 2;
}
@media (max-width: 700px) {
  .fields {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    column-gap: 10px;
  }
}
</style>
