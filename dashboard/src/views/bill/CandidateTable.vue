<script setup lang="ts">
import type { Candidate } from '@/api/schema'
import { money, number } from '@/format'
import { useAddress } from '@/state/address'
import DataTable from '@/ui/DataTable.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { type Column, numeric } from '@/ui/table'
import { ref } from 'vue'

const { candidates } = defineProps<{ candidates: Candidate[] }>()

const { here } = useAddress()
const order = ref('-wavelengths')

const columns: Column<Candidate>[] = [
  {
    key: 'ends',
    title: 'Between',
    value: ({ a, b }) => `${a} – ${b}`,
    to: ({ link }) => here({ select: `link:${link}` }),
  },
  { key: 'verdict', title: 'In this plan', value: ({ built }) => (built ? 'Built' : 'Not worth building') },
  numeric('opening', 'Opening cost', ({ openingCost }) => openingCost, money),
  numeric('km', 'km', ({ km }) => km && Math.round(km)),
  numeric('wavelengths', 'Wavelengths', ({ wavelengths }) => wavelengths),
]
</script>

<template>
  <PanelCard
    title="Candidate links"
    :hint="`The plan builds ${number(candidates.filter(({ built }) => built).length)} of ${number(candidates.length)}. It builds what protection needs, at any price.`"
  >
    <DataTable v-model:order="order" label="Candidate links" :rows="candidates" :columns="columns" :page-size="10" />
  </PanelCard>
</template>
