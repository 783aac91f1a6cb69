<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; hint?: string }>()
const id = useId()
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <slot :control="{ id, 'aria-describedby': hint && `${id}-hint` }" />
    <small v-if="hint" :id="`${id}-hint`" class="muted">{{ hint }}</small>
  </div>
</template>

<style scoped>
.field {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 3px;
  align-content: start;
}
label {
  font-size: 13px;
  font-weight: 560;
}
</style>
