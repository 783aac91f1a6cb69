<script setup lang="ts">
import type { Filling } from '@/api/schema'
import LineChart from '@/charts/LineChart.vue'
import type { Chart, Line } from '@/charts/options'
import type { Layout } from '@/map/layout'
import { linkName } from '@/plans/names'
import { yearName } from '@/scenes/growth'
import DetailHeading from '@/ui/DetailHeading.vue'
import { computed } from 'vue'

const { fill } = defineProps<{ fill: Filling; layout: Layout }>()
defineEmits<{ close: [] }>()

const byYear = (values: number[]): Line['points'] => values.map((value, year) => [year, value])
const chart = computed((): Chart => {
  const { link, loads, rooms, maximum } = fill
  const limit = maximum == null ? [] : [loads.map(() => maximum)]
  return {
    xName: 'Year',
    wholeX: true,
    yName: link == null ? 'Servers' : 'Wavelengths',
    fromZero: true,
    lines: [
      { name: 'Load in the worst failure', tone: 'series-1', points: byYear(loads), filled: true },
      { name: 'Room', tone: 'series-6', points: byYear(rooms), stepped: true },
      ...limit.map((values) => ({ name: 'Maximum', tone: 'failed', points: byYear(values), dashed: true })),
    ],
  }
})
</script>

<template>
  <DetailHeading
    :title="fill.link == null ? `Site ${fill.site}` : linkName(fill.link, layout)"
    :subtitle="fill.fullIn == null ? 'Does not fill up' : `First full: ${yearName(fill.fullIn).toLowerCase()}`"
    @close="$emit('close')"
  />
  <LineChart label="Load and room by year" :chart="chart" :height="260" />
</template>
