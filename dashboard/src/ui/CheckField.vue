<script setup lang="ts">
defineProps<{ label: string; hint: string }>()
const checked = defineModel<boolean | undefined>({ required: true })
</script>

<template>
  <label>
    <input v-model="checked" type="checkbox" />
    <span
      >{{ label }} <small class="muted">{{ hint }}</small></span
    >
  </label>
</template>

<style scoped>
label {
  display: flex;
  gap: 8px;
  font-size: 13px;
  font-weight: 560;
  cursor: pointer;
}
label input[type='checkbox'] {
  margin-top: 2px;
}
small {
  display: block;
  font-weight: 400;
}
</style>
