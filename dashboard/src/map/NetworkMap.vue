<script setup lang="ts">
import { dark } from '@/state/theme'
import { useElementSize } from '@vueuse/core'
import { computed, onUnmounted, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { currentPalette, freshPen } from './canvas'
import { type Camera, fitted, Frame } from './frame'
import type { Point } from './geometry'
import LandLayer from './LandLayer.vue'
import type { Layout } from './layout'
import MapButtons from './MapButtons.vue'
import MapTooltip from './MapTooltip.vue'
import { paint } from './paint'
import type { Scene, Target } from './scene'
import { useZoom, ZOOM_RANGE } from './useZoom'

const props = defineProps<{
  layout: Layout
  scene: Scene
  label: string
  caption?: string
  selected?: Target
  /** On a page that scrolls, the wheel zooms only together with Ctrl. */
  inScrollingPage?: boolean
}>()
const emit = defineEmits<{ select: [target: Target | undefined] }>()
const camera = defineModel<Camera | undefined>('camera')

const surface = useTemplateRef('surface')
const canvas = useTemplateRef('canvas')
const helpId = useId()
const { width, height } = useElementSize(surface)
// Whole pixels keep the canvas sharp.
const size = computed(() => ({ width: Math.ceil(width.value), height: Math.ceil(height.value) }))
const view = computed(() => camera.value ?? fitted(props.layout))
const frame = computed(() => new Frame(props.layout, size.value, view.value))
const pointed = shallowRef<Target>()

useZoom(surface, frame, (moved) => (camera.value = moved), props.inScrollingPage)

let palette = currentPalette()
let nextDrawing = 0
function redraw() {
  nextDrawing ||= requestAnimationFrame(() => {
    nextDrawing = 0
    const pen = freshPen(canvas.value, frame.value.size)
    const lit = [props.selected, pointed.value].filter((target) => target !== undefined)
    if (pen) paint(pen, frame.value, props.scene, lit, palette)
  })
}
watch(dark, () => (palette = currentPalette()))
watch([frame, () => props.scene, () => props.selected, pointed, dark], redraw)
onUnmounted(() => cancelAnimationFrame(nextDrawing))

const targetOf = (event: MouseEvent) =>
  frame.value.targetAt({ x: event.offsetX, y: event.offsetY }, props.scene.markers)

function point(event: MouseEvent) {
  const target = event.buttons ? undefined : targetOf(event)
  if (target?.id !== pointed.value?.id || target?.kind !== pointed.value?.kind) pointed.value = target
}

function zoomBy(factor: number) {
  camera.value = { ...view.value, zoom: Math.min(ZOOM_RANGE[1], Math.max(ZOOM_RANGE[0], view.value.zoom * factor)) }
}

function bringIntoView(target: Target | undefined) {
  const { origin, scale } = frame.value
  const spot = target && frame.value.position(target)
  if (!spot || width.value === 0 || frame.value.shows(spot, -20)) return
  camera.value = { x: (spot.x - origin.x) / scale, y: (spot.y - origin.y) / scale, zoom: view.value.zoom }
}
watch([() => props.selected?.kind, () => props.selected?.id], () => bringIntoView(props.selected))

function step(direction: Point) {
  pointed.value = frame.value.step(pointed.value ?? props.selected, direction) ?? pointed.value
  bringIntoView(pointed.value)
}

const KEYS: Record<string, () => void> = {
  ArrowLeft: () => step({ x: -1, y: 0 }),
  ArrowRight: () => step({ x: 1, y: 0 }),
  ArrowUp: () => step({ x: 0, y: -1 }),
  ArrowDown: () => step({ x: 0, y: 1 }),
  Enter: () => pointed.value && emit('select', pointed.value),
  Escape: () => emit('select', (pointed.value = undefined)),
  '+': () => zoomBy(1.5),
  '=': () => zoomBy(1.5),
  '-': () => zoomBy(1 / 1.5),
  '0': () => (camera.value = undefined),
}

function press(event: KeyboardEvent) {
  const action = KEYS[event.key]
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return
  event.preventDefault()
  action()
}
</script>

<template>
  <div class="map" :class="{ geographic: layout.projection }">
    <LandLayer v-if="layout.projection && width > 0" :frame="frame" />
    <div
      ref="surface"
      class="drawing"
      :class="{ pointing: pointed }"
      role="application"
      aria-roledescription="map"
      :aria-label="label"
      :aria-describedby="helpId"
      tabindex="0"
      @keydown="press"
      @pointermove="point"
      @pointerleave="pointed = undefined"
      @blur="pointed = undefined"
      @click="emit('select', targetOf($event))"
    >
      <canvas ref="canvas" :style="{ width: `${size.width}px`, height: `${size.height}px` }" />
    </div>
    <p :id="helpId" class="keys note">Arrow keys move · Enter selects · Esc clears · + and − zoom · 0 fits</p>
    <p v-if="caption" class="caption note">{{ caption }}</p>
    <MapButtons @zoom="zoomBy" @fit="camera = undefined" />
    <div aria-live="polite">
      <MapTooltip v-if="pointed" :target="pointed" :frame="frame" :lines="scene.describe(pointed)" />
    </div>
  </div>
</template>

<style scoped>
.map {
  position: relative;
  min-width: 0;
  min-height: 0;
  overflow: hidden;
  overflow: clip;
  background: var(--land);
}
.geographic {
  background: var(--sea);
}
.drawing,
.drawing canvas {
  position: absolute;
  inset: 0;
}
.drawing {
  outline-offset: -2px;
  cursor: grab;
}
.pointing {
  cursor: pointer;
}
.note {
  position: absolute;
  left: 10px;
  max-width: calc(100% - 64px);
  padding: 3px 9px;
  border: 1px solid var(--border);
  border-radius: 7px;
  background: var(--surface);
  pointer-events: none;
}
.caption {
  top: 10px;
  font-weight: 600;
}
.keys {
  display: none;
  bottom: 10px;
  font-size: 12px;
}
.drawing:focus-visible + .keys {
  display: block;
}
</style>
