<script setup lang="ts">
import AppIcon from '@/ui/AppIcon.vue'

defineEmits<{ zoom: [factor: number]; fit: [] }>()
</script>

<template>
  <div class="buttons surface">
    <button class="button quiet" aria-label="Zoom in" title="Zoom in" @click="$emit('zoom', 1.5)">
      <AppIcon name="plus" />
    </button>
    <button class="button quiet" aria-label="Zoom out" title="Zoom out" @click="$emit('zoom', 1 / 1.5)">
      <AppIcon name="minus" />
    </button>
    <button class="button quiet" aria-label="Fit the network" title="Fit the network" @click="$emit('fit')">
      <AppIcon name="fit" />
    </button>
  </div>
</template>

<style scoped>
.buttons {
  position: absolute;
  top: 10px;
  right: 10px;
  display: grid;
  border-radius: 8px;
}
</style>
