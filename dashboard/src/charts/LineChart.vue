<script setup lang="ts">
import { dark } from '@/state/theme'
import { useResizeObserver } from '@vueuse/core'
import type { EChartsType } from 'echarts/core'
import { onBeforeUnmount, onMounted, useTemplateRef, watch } from 'vue'
import { type Chart, chartOptions } from './options'

const { chart, height = 220 } = defineProps<{ label: string; chart: Chart; height?: number }>()
const emit = defineEmits<{ pick: [x: number] }>()

const element = useTemplateRef('element')
let drawing: EChartsType | undefined

const draw = () => drawing?.setOption(chartOptions(chart), { replaceMerge: ['series'] })

onMounted(async () => {
  // The chart library is most of the dashboard's code, and the first views need none of it.
  const { init } = await import('./echarts')
  if (!element.value) return
  drawing = init(element.value)
  drawing.getZr().on('click', ({ offsetX, offsetY }) => {
    if (drawing?.containPixel('grid', [offsetX, offsetY]))
      emit('pick', drawing.convertFromPixel({ xAxisIndex: 0 }, offsetX))
  })
  draw()
})
watch([() => chart, dark], draw, { flush: 'post' })
useResizeObserver(element, () => drawing?.resize())
onBeforeUnmount(() => drawing?.dispose())
</script>

<template>
  <div class="stack tight">
    <div ref="element" role="img" :aria-label="label" :style="{ height: `${height}px` }" />
    <ul class="row plain-list muted" aria-label="Legend">
      <li v-for="{ name, tone, dashed } in chart.lines" :key="name">
        <span :style="{ borderTop: `3px ${dashed ? 'dashed' : 'solid'} var(--${tone})` }" />{{ name }}
      </li>
    </ul>
  </div>
</template>

<style scoped>
ul {
  gap: 2px 16px;
  font-size: 12px;
}
li span {
  display: inline-block;
  width: 18px;
  margin-right: 6px;
  vertical-align: middle;
}
</style>
