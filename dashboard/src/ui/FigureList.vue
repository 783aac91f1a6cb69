<script setup lang="ts">
import { number } from '@/format'

defineProps<{ figures: Record<string, number | string | null | undefined> }>()
</script>

<template>
  <dl>
    <div v-for="(value, name) in figures" :key="name">
      <dt class="muted">{{ name }}</dt>
      <dd>{{ typeof value === 'string' ? value : number(value) }}</dd>
    </div>
  </dl>
</template>

<style scoped>
dl {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
}
div {
  display: grid;
  flex: 1 1 auto;
  align-content: space-between;
  padding: 8px 10px;
  border-radius: 8px;
  background: var(--sunken);
}
dt {
  font-size: 12px;
}
dd {
  font-size: 18px;
  font-weight: 620;
}
</style>
