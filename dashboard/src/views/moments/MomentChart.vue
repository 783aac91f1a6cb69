<script setup lang="ts">
import LineChart from '@/charts/LineChart.vue'
import type { Chart } from '@/charts/options'
import MomentBar from '@/moments/MomentBar.vue'
import { nearestMoment } from '@/moments/moments'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import PanelCard from '@/ui/PanelCard.vue'
import { computed } from 'vue'

const { moments } = useShown()
const { change, view } = useAddress()

const chart = computed((): Chart => {
  const totals = moments.all.value.map(({ time, units }): [number, number] => [Date.parse(time), units])
  const peaks = moments.peaksUnits.value
  const leavesOut = moments.all.value.some(({ leftOut }) => leftOut)
  const chosen = moments.chosen.value
  return {
    yName: 'Units',
    fromZero: true,
    marks: chosen && [{ name: 'chosen', x: Date.parse(chosen.time) }],
    lines: [
      { name: 'Demand at each moment', tone: 'working', filled: true, points: totals },
      {
        name: `Every peak at once${leavesOut ? ', without the moments left out' : ''}`,
        tone: 'node',
        dashed: true,
        points: totals.map(([x]) => [x, peaks]),
      },
    ],
  }
})
</script>

<template>
  <PanelCard title="Demand at each moment" hint="Choose a moment for what-if, routes and downloads.">
    <template #actions>
      <RouterLink class="button small" :to="view('failures')">What if, at this moment?</RouterLink>
    </template>
    <LineChart
      label="Demand at each moment. The table of moments has the figures."
      :chart="chart"
      :height="200"
      @pick="change({ moment: nearestMoment(moments.all.value, $event)?.id })"
    />
    <MomentBar />
  </PanelCard>
</template>
