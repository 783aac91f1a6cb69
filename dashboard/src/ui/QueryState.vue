<script setup lang="ts">
import NoticeBox from './NoticeBox.vue'

defineProps<{ error: Error | null | undefined; loading?: boolean }>()
</script>

<template>
  <NoticeBox v-if="error" tone="danger">{{ error.message }}</NoticeBox>
  <p v-else-if="loading" class="muted" role="status">Loading…</p>
</template>
