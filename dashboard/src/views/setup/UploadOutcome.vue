<script setup lang="ts">
import NoticeBox from '@/ui/NoticeBox.vue'
import PairsQuestion from './PairsQuestion.vue'
import type { Outcome } from './useUploads'

defineProps<{ outcome: Outcome }>()
</script>

<template>
  <NoticeBox v-if="outcome.refusal" tone="danger" :title="`${outcome.file} was refused.`">{{
    outcome.refusal
  }}</NoticeBox>
  <NoticeBox v-else-if="outcome.summary" :tone="outcome.replace ? 'warning' : 'good'" :title="`${outcome.file}:`">{{
    outcome.summary
  }}</NoticeBox>
  <PairsQuestion v-else-if="outcome.answer" :file="outcome.file" @answer="outcome.answer" />
  <NoticeBox v-else-if="outcome.delay" tone="info" :title="`${outcome.file} is sent again in a moment.`">
    The server said: {{ outcome.delay }}
  </NoticeBox>
  <NoticeBox v-else tone="info">Reading {{ outcome.file }}…</NoticeBox>
  <NoticeBox v-if="outcome.warnings?.length" tone="warning" title="Warnings">
    <ul>
      <li v-for="warning in outcome.warnings" :key="warning">{{ warning }}</li>
    </ul>
  </NoticeBox>
  <p v-if="outcome.replace"><button class="button" @click="outcome.replace">Replace the earlier readings</button></p>
  <p v-if="outcome.readModules">
    <button class="button" @click="outcome.readModules">Read its modules and prices too</button>
  </p>
</template>

<style scoped>
ul {
  padding-left: 18px;
}
</style>
