<script setup lang="ts">
import type { PlanDowntime } from '@/api/schema'
import LineChart from '@/charts/LineChart.vue'
import type { Chart, Line } from '@/charts/options'
import { SCENARIOS } from '@/plans/scenarios'
import { useShown } from '@/state/shown'
import { computed } from 'vue'
import { minutes } from './figures'

const { plans } = defineProps<{ plans: PlanDowntime[] }>()
const { nameOf } = useShown()

const chart = computed((): Chart => {
  const lines = plans.flatMap(({ scenario, cost, figures }): Line[] =>
    figures
      ? [
          {
            name: nameOf(scenario),
            tone: SCENARIOS[scenario].tone,
            points: [figures.leastMinutes, figures.mostMinutes].map((down) => [cost, down]),
            format: (value) => minutes(value ?? 0),
          },
        ]
      : [],
  )
  const logY = lines.every(({ points }) => points.every(([, down]) => down))
  return { xName: 'Cost', fitX: true, yName: 'Minutes a year', logY, fromZero: !logY, lines }
})
</script>

<template>
  <div v-if="chart.lines.length > 0" class="stack tight">
    <h2>Downtime against cost</h2>
    <LineChart
      label="Downtime against cost, each plan from its high figure to its low. The table of scenarios under Cost has the figures."
      :chart="chart"
      :height="190"
    />
  </div>
</template>
