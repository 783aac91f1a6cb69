<script setup lang="ts">
import { ref } from 'vue'
import AppIcon from './AppIcon.vue'

const { multiple, disabled } = defineProps<{ label: string; hint: string; multiple?: boolean; disabled?: boolean }>()
const emit = defineEmits<{ files: [files: File[]] }>()
const hovering = ref(false)

function take(files: FileList | null | undefined) {
  hovering.value = false
  if (files?.length && !disabled) emit('files', [...files].slice(0, multiple ? undefined : 1))
}

function choose(event: Event) {
  const input = event.target as HTMLInputElement
  take(input.files)
  // Lets the same file be chosen again once it is mended.
  input.value = ''
}
</script>

<template>
  <label
    class="drop"
    :class="{ hovering, disabled }"
    @dragover.prevent="hovering = true"
    @dragleave="hovering = false"
    @drop.prevent="take($event.dataTransfer?.files)"
  >
    <input
      type="file"
      class="visually-hidden"
      :aria-label="label"
      :multiple="multiple"
      :disabled="disabled"
      @change="choose"
    />
    <AppIcon name="upload" />
    <strong>{{ label }}: drop here, or click to choose</strong>
    <small class="muted">{{ hint }}</small>
  </label>
</template>

<style scoped>
.drop {
  position: relative;
  display: grid;
  gap: 4px;
  place-content: center;
  justify-items: center;
  min-height: 116px;
  padding: 14px;
  border: 1.5px dashed var(--control-border);
  border-radius: var(--radius);
  text-align: center;
  cursor: pointer;
}
.drop:hover,
.hovering {
  border-color: var(--accent);
  background: var(--accent-wash);
}
.drop.disabled {
  border-color: var(--border);
  background: var(--sunken);
  color: var(--muted);
  cursor: not-allowed;
}
.drop:has(:focus-visible) {
  outline: 2px solid var(--accent);
}
</style>
