<script setup lang="ts">
defineProps<{ title: string; hint?: string }>()
</script>

<template>
  <section class="panel surface stack" :aria-label="title">
    <div class="row apart">
      <div class="title">
        <h2>{{ title }}</h2>
        <p v-if="hint" class="muted">{{ hint }}</p>
      </div>
      <div v-if="$slots.actions" class="row"><slot name="actions" /></div>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.panel {
  gap: 12px;
  padding: 16px;
}
.title {
  flex: 1 1 220px;
}
.title p {
  font-size: 13px;
}
</style>
