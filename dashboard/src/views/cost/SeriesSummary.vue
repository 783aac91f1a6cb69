<script setup lang="ts">
import type { SeriesFigures } from '@/api/schema'
import { count, number, percentDown } from '@/format'
import { PREMISE } from '@/moments/moments'
import { saving } from '@/plans/savings'
import { useAddress } from '@/state/address'

defineProps<{ series: SeriesFigures; cost: number }>()
const { view } = useAddress()
</script>

<template>
  <div>
    <div class="row apart">
      <h2>Against the peaks</h2>
      <RouterLink :to="view('moments')">See the moments</RouterLink>
    </div>
    <p>
      <template v-if="series.peaksCost == null">No plan was found for every peak at once.</template>
      <template v-else
        >Saves <strong>{{ percentDown(saving(cost, series.peaksCost)) }}</strong> of the
        {{ number(series.peaksCost) }} that every peak at once would cost.</template
      >
      It takes {{ count(series.routings, 'routing')
      }}{{
        series.changes ? `, and moves ${count(series.unitsMoved, 'unit')} in ${count(series.changes, 'change')}` : ''
      }}.
      <strong v-if="series.leftOut">It leaves out {{ count(series.leftOut, 'moment') }}.</strong>
    </p>
    <small class="muted">{{ PREMISE }}</small>
  </div>
</template>
