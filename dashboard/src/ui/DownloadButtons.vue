<script setup lang="ts">
import { useMutation } from '@tanstack/vue-query'
import AppIcon from './AppIcon.vue'
import QueryState from './QueryState.vue'

const { download } = defineProps<{ download: (format: string) => Promise<void> }>()

const FORMATS = { html: 'Report', xlsx: 'Workbook', csv: 'CSV', json: 'JSON' }

const { mutate, error, isPending } = useMutation({ mutationFn: (format: string) => download(format) })
</script>

<template>
  <div class="downloads row" role="group" aria-label="Download">
    <button
      v-for="(title, format) in FORMATS"
      :key="format"
      class="button small"
      :disabled="isPending"
      @click="mutate(format)"
    >
      <AppIcon name="download" /> {{ title }}
    </button>
    <QueryState :error="error" />
  </div>
</template>

<style scoped>
.downloads {
  gap: 6px;
}
</style>
