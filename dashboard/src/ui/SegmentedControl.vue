<script setup lang="ts">
import { useId } from 'vue'

defineProps<{ label: string; options: Record<string, string> }>()
const chosen = defineModel<string | undefined>({ required: true })
const name = useId()
</script>

<template>
  <div class="segments" role="radiogroup" :aria-label="label">
    <label v-for="(text, value) in options" :key="value">
      <input v-model="chosen" type="radio" :name="name" :value="value" />
      {{ text }}
    </label>
  </div>
</template>

<style scoped>
.segments {
  display: inline-flex;
  flex-wrap: wrap;
  justify-self: start;
  padding: 2px;
  border: 1px solid var(--border);
  border-radius: 8px;
  background: var(--sunken);
}
label {
  position: relative;
  padding: 3px 11px;
  border-radius: 6px;
  color: var(--muted);
  font-weight: 520;
}
label input[type='radio'] {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  opacity: 0;
  cursor: pointer;
}
label:has(:checked) {
  background: var(--surface);
  color: var(--text);
  box-shadow: 0 0 0 1px var(--control-border);
}
label:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
