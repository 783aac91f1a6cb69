<script setup lang="ts">
import { dark, token } from '@/state/theme'
import { computedAsync, watchThrottled } from '@vueuse/core'
import { computed, shallowRef, useTemplateRef, watch } from 'vue'
import { freshPen } from './canvas'
import { coastlines } from './coastlines'
import type { Frame } from './frame'

const { frame } = defineProps<{ frame: Frame }>()

/** Drawn beyond each edge, so that a drag does not uncover bare sea. */
const OVERSCAN = 160

const canvas = useTemplateRef('canvas')
const projection = computed(() => frame.layout.projection)
const land = computedAsync(() => projection.value && coastlines(projection.value), undefined, { shallow: true })
const drawn = shallowRef(frame)

function draw() {
  drawn.value = frame
  const pen = freshPen(canvas.value, {
    width: frame.size.width + 2 * OVERSCAN,
    height: frame.size.height + 2 * OVERSCAN,
  })
  if (!pen || !land.value) return
  pen.translate(frame.origin.x + OVERSCAN, frame.origin.y + OVERSCAN)
  pen.scale(frame.scale, frame.scale)
  pen.fillStyle = token('land')
  pen.fill(land.value)
  pen.strokeStyle = token('coast')
  pen.lineWidth = 0.9 / frame.scale
  pen.stroke(land.value)
}

// Coastlines are slow to draw, so between drawings the last picture is moved and stretched.
watchThrottled(() => frame, draw, { throttle: 250, flush: 'post' })
watch([land, dark], draw, { flush: 'post' })

const style = computed(() => {
  const stretch = frame.scale / drawn.value.scale
  const x = frame.origin.x - (drawn.value.origin.x + OVERSCAN) * stretch
  const y = frame.origin.y - (drawn.value.origin.y + OVERSCAN) * stretch
  return {
    width: `${drawn.value.size.width + 2 * OVERSCAN}px`,
    height: `${drawn.value.size.height + 2 * OVERSCAN}px`,
    transform: `translate(${x}px, ${y}px) scale(${stretch})`,
  }
})
</script>

<template>
  <canvas ref="canvas" :style="style" :data-coastlines="land ? 'drawn' : 'loading'" aria-hidden="true" />
</template>

<style scoped>
canvas {
  position: absolute;
  transform-origin: 0 0;
}
</style>
