<script setup lang="ts">
import NoticeBox from '@/ui/NoticeBox.vue'
import { mayWrite } from './session'

defineProps<{ action: string }>()
</script>

<template>
  <NoticeBox v-if="!mayWrite" tone="info" title="Read only.">{{ action }} needs the write role.</NoticeBox>
</template>
