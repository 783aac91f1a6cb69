<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="heading row apart">
    <h1>{{ title }}</h1>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.heading {
  min-height: 32px;
}
.heading > * {
  max-width: 100%;
}
</style>
