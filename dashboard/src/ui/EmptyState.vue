<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="empty surface">
    <h1>{{ title }}</h1>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  display: grid;
  grid-template-columns: minmax(0, 640px);
  gap: 12px;
  place-content: center;
  justify-items: center;
  min-height: 300px;
  padding: 32px;
  color: var(--muted);
  text-align: center;
}
h1 {
  color: var(--text);
}
</style>
