<script setup lang="ts">
import { count } from '@/format'
import { computed } from 'vue'
import { circlesTheGlobe, type Layout } from './layout'
import type { LegendEntry, Scene } from './scene'

const { scene, layout } = defineProps<{ scene: Scene; layout: Layout }>()

const CANDIDATE: LegendEntry = { symbol: 'dashed', tone: 'idle', text: 'Candidate link' }

/** Every map draws a candidate that has no band in dashes. A scene may have more to say of them. */
const entries = computed(() => {
  const banded = new Set(scene.bands.map(({ link }) => link))
  const drawn = [...layout.links.values()].some(({ id, candidate }) => candidate && !banded.has(id))
  const explained = scene.legend.some(({ symbol, tone }) => symbol === CANDIDATE.symbol && tone === CANDIDATE.tone)
  return drawn && !explained ? [...scene.legend, CANDIDATE] : scene.legend
})
</script>

<template>
  <ul class="legend row plain-list" aria-label="Legend">
    <li v-for="{ symbol, tone, text } in entries" :key="text">
      <svg
        :width="symbol === 'band' || symbol === 'dashed' ? 20 : 14"
        height="14"
        :style="{ color: `var(--${tone})` }"
        fill="currentColor"
        aria-hidden="true"
      >
        <path v-if="symbol === 'band'" d="M0 4h20v6H0z" />
        <path
          v-else-if="symbol === 'dashed'"
          d="M0 7h20"
          stroke="currentColor"
          stroke-width="2.5"
          stroke-dasharray="5 2.5"
        />
        <circle v-else-if="symbol === 'source'" cx="7" cy="7" r="4.5" />
        <rect v-else-if="symbol === 'site'" x="1" y="1" width="12" height="12" rx="2" />
        <path v-else-if="symbol === 'exposed'" d="M7 1l7 12H0z" />
        <path v-else d="M3 3l8 8M11 3l-8 8" stroke="currentColor" stroke-width="2.5" />
      </svg>
      {{ text }}
    </li>
    <li v-if="scene.scale">{{ scene.scale }}</li>
    <li v-if="circlesTheGlobe(layout)">A link that leaves one edge goes on at the other</li>
    <li v-if="layout.guessed">{{ count(layout.guessed, 'node') }} without coordinates placed automatically</li>
  </ul>
</template>

<style scoped>
.legend {
  gap: 3px 16px;
  padding: 8px 14px;
  border-top: 1px solid var(--border);
  color: var(--muted);
  font-size: 12px;
}
li {
  display: flex;
  align-items: center;
  gap: 6px;
}
</style>
