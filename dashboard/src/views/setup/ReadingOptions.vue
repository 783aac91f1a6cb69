<script setup lang="ts">
import type { ReadOptions } from '@/api/uploads'
import FormField from '@/ui/FormField.vue'
import SelectField from '@/ui/SelectField.vue'

const options = defineModel<ReadOptions>({ required: true })

const FROM_FILE = { '': 'As the file shows' }
const UNITS = { ...FROM_FILE, wavelengths: 'Wavelengths', Gbps: 'Gbps', Mbps: 'Mbps' }
const DECIMALS = { ...FROM_FILE, point: 'Point: 1,200.5', comma: 'Comma: 1.200,5' }
const DATES = { ...FROM_FILE, dmy: 'Day first', mdy: 'Month first' }
const PAIRS = { '': 'As the settings say, or ask', keep: 'Point to point', sum: 'Each source’s total' }
const MODULES = { '': 'Leave them', true: 'Read them' }
const TEXTS = [
  { key: 'zone', label: 'Time zone (zone)', example: 'Europe/Paris' },
  { key: 'encoding', label: 'Text encoding (encoding)', example: 'windows-1250' },
  { key: 'label', label: 'Prometheus node label (label)', example: 'pop' },
] as const
</script>

<template>
  <details>
    <summary class="muted">Reading options, for a file that is ambiguous. Set them, then drop the file again.</summary>
    <div class="options">
      <SelectField v-model="options.unit" label="Demand unit (unit)" :options="UNITS" />
      <SelectField v-model="options.decimal" label="Decimal mark (decimal)" :options="DECIMALS" />
      <SelectField v-model="options.dates" label="Order in dates (dates)" :options="DATES" />
      <SelectField v-model="options.pairs" label="Pairs of nodes (pairs)" :options="PAIRS" />
      <SelectField v-model="options.modules" label="SNDlib’s modules (modules)" :options="MODULES" />
      <FormField v-for="{ key, label, example } in TEXTS" :key="key" v-slot="{ control }" :label="label">
        <input v-bind="control" v-model.trim="options[key]" :placeholder="`such as ${example}`" />
      </FormField>
    </div>
  </details>
</template>

<style scoped>
.options {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(200px, 30%), 1fr));
  gap: 12px 20px;
  margin-top: 10px;
}
</style>
