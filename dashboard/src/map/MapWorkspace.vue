<script setup lang="ts">
import type { Layout } from './layout'
import MapLegend from './MapLegend.vue'
import type { Scene } from './scene'

defineProps<{
  layout: Layout
  scene: Scene
  /** On a narrow screen, the details stand above the map. */
  detailsFirst?: boolean
  /** On a page that goes on below it, it keeps a height of its own. */
  tall?: boolean
}>()
</script>

<template>
  <div class="workspace" :class="{ reversed: detailsFirst, tall }">
    <div class="sheet surface">
      <div v-if="$slots.tools" class="tools row"><slot name="tools" /></div>
      <div class="maps"><slot /></div>
      <MapLegend :scene="scene" :layout="layout" />
    </div>
    <section class="details surface stack" aria-label="Details" tabindex="0"><slot name="details" /></section>
  </div>
</template>

<style scoped>
.workspace {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr) 370px;
  flex: 1 1 0;
  gap: 14px;
  min-height: 460px;
}
.tall {
  flex: none;
  height: max(500px, 100dvh - 340px);
}
.sheet {
  display: flex;
  flex-direction: column;
  overflow: hidden;
}
.tools {
  padding: 8px 12px;
  border-bottom: 1px solid var(--border);
}
.maps {
  display: grid;
  flex: 1 1 0;
  min-height: 0;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-flow: column;
  gap: 2px;
  background: var(--control-border);
}
.details {
  position: relative;
  gap: 18px;
  padding: 16px;
  overflow-y: auto;
}
@media (max-width: 980px) {
  .workspace {
    grid-template: max(420px, 55vh) auto / minmax(0, 1fr);
    flex: none;
  }
  .tall {
    grid-template-rows: max(520px, 65vh) auto;
    height: auto;
  }
  .reversed {
    grid-template-rows: auto max(420px, 55vh);
  }
  .reversed .details {
    order: -1;
  }
}
</style>
