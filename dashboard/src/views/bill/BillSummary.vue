<script setup lang="ts">
import type { BillOfMaterials } from '@/api/schema'
import { gap, money, percentDown } from '@/format'
import { totalsOf } from '@/plans/bill'
import { saving } from '@/plans/savings'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import FigureList from '@/ui/FigureList.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'

const { bill } = defineProps<{ bill: BillOfMaterials }>()

const { round } = useShown()
const provenGap = computed(() => round.value.comparison.rows.find(({ scenario }) => scenario === bill.scenario)?.gap)
const totals = computed(() => totalsOf(bill.lines))
const addedUp = computed(() => totals.value.filter(({ optimised }) => !optimised).map(({ item }) => item))

const columns: Column<(typeof totals.value)[number]>[] = [
  { key: 'item', title: 'Item', value: ({ item }) => item },
  numeric('bought', 'To buy', ({ bought }) => bought),
  numeric('total', 'Total', ({ total }) => total, money),
]
</script>

<template>
  <div class="stack tight">
    <FigureList
      :figures="{ Total: money(bill.total), Optimised: money(bill.optimised), 'Only added up': money(bill.addedUp) }"
    />
    <p class="muted">
      The optimised part is the plan’s cost, with a proven gap of {{ gap(provenGap) }}.
      <template v-if="addedUp.length > 0"
        >{{ addedUp.join(', ') }} are only added up: their price moves no route.</template
      >
    </p>
  </div>
  <div v-if="bill.roundedUpCost != null">
    <h2>Against rounding up</h2>
    <p>
      Saves <strong>{{ percentDown(saving(bill.optimised, bill.roundedUpCost)) }}</strong> of the
      {{ money(bill.roundedUpCost) }} that the linear plan would cost, with its modules and links bought afterwards.
    </p>
  </div>
  <DataTable label="Totals" :rows="totals" :columns="columns" :page-size="8" empty="Nothing to buy." />
</template>
