<script setup lang="ts">
import { useIsFetching } from '@tanstack/vue-query'

const fetching = useIsFetching({ queryKey: ['final'] })
</script>

<template>
  <div class="bar" :class="{ fetching }" />
</template>

<style scoped>
.bar {
  position: fixed;
  top: 0;
  z-index: 20;
  width: 0;
  height: 3px;
  background: var(--accent);
}
/* The delay keeps quick answers from flickering. */
.fetching {
  width: 95%;
  transition: width 6s cubic-bezier(0.1, 0.8, 0.2, 1) 0.3s;
}
</style>
