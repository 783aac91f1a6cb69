<script setup lang="ts">
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import NoticeBox from '@/ui/NoticeBox.vue'
import { computed } from 'vue'
import MomentChooser from './MomentChooser.vue'

const { moments } = useShown()
const wanted = useAddress().parameter('moment')

const refusal = computed(() => {
  if (wanted.value === undefined || wanted.value === moments.chosen.value?.id) return undefined
  return moments.byId.value.has(wanted.value)
    ? `This plan leaves out ${moments.nameOf(wanted.value)}`
    : `This plan has no moment “${wanted.value}”`
})
</script>

<template>
  <template v-if="moments.chosen.value">
    <MomentChooser class="bar surface" />
    <NoticeBox v-if="refusal" tone="warning">{{ refusal }}, so you see the newest that it carries.</NoticeBox>
  </template>
</template>

<style scoped>
.bar {
  padding: 6px 14px;
}
</style>
