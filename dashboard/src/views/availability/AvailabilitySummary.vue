<script setup lang="ts">
import type { DowntimeFigures } from '@/api/schema'
import { minutes, minutesRange, percentUptime } from '@/availability/figures'
import { count } from '@/format'
import FigureList from '@/ui/FigureList.vue'
import NoticeBox from '@/ui/NoticeBox.vue'

defineProps<{ figures: DowntimeFigures }>()
</script>

<template>
  <div class="stack tight">
    <h2>The mean unit</h2>
    <FigureList :figures="{ Low: percentUptime(figures.low), High: percentUptime(figures.high) }" />
    <FigureList
      :figures="{ 'Minutes down a year': minutesRange(figures), 'Worst connection': minutes(figures.worstMinutes) }"
    />
    <NoticeBox v-if="figures.missed" tone="warning">{{ count(figures.missed, 'connection') }} below target.</NoticeBox>
    <small class="muted">
      High counts a unit as down when it has no intact path. Low also counts each that contends for the plan’s spare
      capacity where that does not suffice. Any real rule lies between.
    </small>
  </div>
  <slot />
  <div class="stack tight">
    <h2>Assumptions and error</h2>
    <small v-for="note in [...figures.assumptions, ...figures.method]" :key="note" class="muted">{{ note }}</small>
  </div>
</template>

<style scoped>
small {
  overflow-wrap: anywhere;
}
</style>
