<script setup lang="ts">
defineProps<{ parts: { value: number; tone: string }[]; whole: number }>()
</script>

<template>
  <span class="bar" aria-hidden="true">
    <span
      v-for="{ value, tone } in parts"
      :key="tone"
      :style="{ width: `${(100 * value) / (whole || 1)}%`, background: `var(--${tone})` }"
    />
  </span>
</template>

<style scoped>
.bar {
  display: flex;
  min-width: 60px;
  height: 7px;
  overflow: hidden;
  border-radius: 4px;
  background: var(--sunken);
}
</style>
