<script setup lang="ts">
import type { ShortCapacity, WhatIf } from '@/api/schema'
import { count, number } from '@/format'
import ConnectionLink from '@/plans/ConnectionLink.vue'
import DataTable from '@/ui/DataTable.vue'
import { type Column, numeric } from '@/ui/table'
import { ref } from 'vue'

const { whatIf } = defineProps<{ whatIf: WhatIf }>()

const FIRST_NAMED = 4
const order = ref('-wanted')
const namingAll = ref(false)

function placeOf({ link, node }: ShortCapacity) {
  const fibre = whatIf.fibres.find((one) => one.link === link && one.from === node)
  return fibre ? `${fibre.from} → ${fibre.to}` : `Servers at ${node}`
}

const named = ({ contenders }: ShortCapacity) =>
  contenders.toSorted((a, b) => b.units - a.units).slice(0, namingAll.value ? undefined : FIRST_NAMED)

const columns: Column<ShortCapacity>[] = [
  { key: 'place', title: 'Where, and who', value: placeOf },
  numeric('wanted', 'Wanted', ({ wanted }) => wanted),
  numeric('room', 'Room', ({ room }) => room),
]
</script>

<template>
  <DataTable v-model:order="order" label="Contention" :rows="whatIf.shortages" :columns="columns" :page-size="5">
    <template #place="{ row }">
      <strong>{{ placeOf(row) }}</strong>
      <ul class="plain-list">
        <li v-for="(one, index) in named(row)" :key="index">
          <ConnectionLink :connection="one" />: {{ count(one.units, 'unit') }}
        </li>
      </ul>
      <button v-if="row.contenders.length > FIRST_NAMED" class="button small" @click="namingAll = !namingAll">
        {{ namingAll ? 'Fewer' : `All ${number(row.contenders.length)}` }}
      </button>
    </template>
  </DataTable>
</template>

<style scoped>
li {
  line-height: 24px;
}
</style>
