<script setup lang="ts">
import { computed } from 'vue'
import type { Frame } from './frame'
import type { Target } from './scene'

const { target, frame } = defineProps<{ target: Target; frame: Frame; lines: string[] }>()

const link = computed(() => (target.kind === 'link' ? frame.layout.links.get(target.id) : undefined))
const spot = computed(() => frame.position(target) ?? { x: 0, y: 0 })
</script>

<template>
  <div class="anchor" :style="{ left: `${spot.x}px`, top: `${spot.y}px` }" data-testid="map-cursor">
    <div
      class="tooltip surface"
      :class="{ left: spot.x > frame.size.width / 2, above: spot.y > frame.size.height / 2 }"
    >
      <p>
        <strong>{{ link ? `${link.a} – ${link.b}` : target.id }}</strong>
        <span v-if="link" class="muted">{{ link.id }}{{ link.candidate ? ', a candidate' : '' }}</span>
      </p>
      <p v-for="line in lines" :key="line">{{ line }}</p>
    </div>
  </div>
</template>

<style scoped>
.anchor {
  position: absolute;
  width: 1px;
  height: 1px;
  pointer-events: none;
}
.tooltip {
  position: absolute;
  inset: 14px auto auto 14px;
  width: max-content;
  max-width: 290px;
  padding: 7px 10px;
  box-shadow: var(--shadow);
  font-size: 12.5px;
}
.left {
  inset-inline: auto 14px;
}
.above {
  inset-block: auto 14px;
}
</style>
