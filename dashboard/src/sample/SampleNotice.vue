<script setup lang="ts">
import NoticeBox from '@/ui/NoticeBox.vue'
import { splitId } from '@/variants/ids'

defineProps<{ label: string | null | undefined; network: string }>()
</script>

<template>
  <NoticeBox v-if="label" tone="warning"
    >{{ label }}{{ ' ' }}
    <RouterLink :to="{ name: 'setup', params: { network: splitId(network).parent } }">Add your own demand</RouterLink>
  </NoticeBox>
</template>
