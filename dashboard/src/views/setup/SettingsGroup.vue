<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ title: string; hint: string }>()
const id = useId()
</script>

<template>
  <div class="group" role="group" :aria-labelledby="id">
    <div>
      <h3 :id="id">{{ title }}</h3>
      <small class="muted">{{ hint }}</small>
    </div>
    <div class="fields"><slot /></div>
  </div>
</template>

<style scoped>
.group {
  display: grid;
  grid-template-columns: 210px minmax(0, 1fr);
  gap: 10px 28px;
  padding: 16px 0;
  border-top: 1px solid var(--border);
}
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(220px, 30%), 1fr));
  gap: 14px 20px;
}
@media (max-width: 980px) {
  .group {
    grid-template-columns: minmax(0, 1fr);
  }
}
</style>
