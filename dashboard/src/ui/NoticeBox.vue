<script setup lang="ts">
defineProps<{ tone: 'info' | 'good' | 'warning' | 'danger'; title?: string }>()
</script>

<template>
  <div class="notice" :class="tone" :role="tone === 'danger' ? 'alert' : 'status'">
    <strong v-if="title">{{ title }}{{ ' ' }}</strong>
    <slot />
  </div>
</template>

<style scoped>
.notice {
  padding: 8px 12px;
  border-radius: 8px;
  background: var(--accent-wash);
  color: var(--text);
  overflow-wrap: anywhere;
}
.good {
  background: var(--good-wash);
}
.good > strong {
  color: var(--good);
}
.warning {
  background: var(--warning-wash);
}
.warning > strong {
  color: var(--warning);
}
.danger {
  background: var(--danger-wash);
}
.danger > strong {
  color: var(--danger);
}
</style>
