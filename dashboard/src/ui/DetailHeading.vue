<script setup lang="ts">
import AppIcon from './AppIcon.vue'

defineProps<{ title: string; subtitle: string }>()
defineEmits<{ close: [] }>()
</script>

<template>
  <div class="heading">
    <div>
      <h2>{{ title }}</h2>
      <p class="muted">{{ subtitle }}</p>
    </div>
    <button class="button quiet" aria-label="Clear the selection" @click="$emit('close')">
      <AppIcon name="close" />
    </button>
  </div>
</template>

<style scoped>
.heading {
  display: grid;
  grid-template-columns: minmax(0, 1fr) auto;
  align-items: start;
}
</style>
