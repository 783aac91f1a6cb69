<script setup lang="ts">
import type { VariantReport } from '@/api/schema'
import { useVariants } from '@/api/variants'
import NoticeBox from '@/ui/NoticeBox.vue'
import { createVariant } from '@/variants/create'
import { forgetDraft } from '@/variants/drafts'
import { useMutation } from '@tanstack/vue-query'
import { useRouter } from 'vue-router'
import { useEditor } from './editor'

const { parent, name } = defineProps<{ parent: string; name: string; report: VariantReport | undefined }>()

const router = useRouter()
const { content, conflict, problem, keepMine, takeTheirs, save } = useEditor().draft
const { data: variants } = useVariants(() => parent)

const { mutate: saveCopy, error } = useMutation({
  async mutationFn() {
    const copy = { ...content.value, title: `${content.value.title.slice(0, 90)} (copy)` }
    const address = await createVariant(parent, copy, variants.value?.all.map((one) => one.name) ?? [])
    await router.push(address)
    forgetDraft(parent, name)
  },
})

async function letGo() {
  await router.push({ name: 'variants', params: { network: parent } })
  forgetDraft(parent, name)
}
</script>

<template>
  <NoticeBox v-if="!report" tone="danger" title="This variant was adopted or deleted elsewhere.">
    Its changes are still on this page. {{ conflict ? '' : problem?.message }}
    <p class="row">
      <button class="button" @click="keepMine(undefined)">Make it again</button>
      <button class="button" @click="letGo">Let it go</button>
    </p>
  </NoticeBox>
  <NoticeBox v-else-if="conflict" tone="danger" title="Not saved: someone else changed this variant.">
    Your edits are still on this page. {{ error?.message }}
    <p class="row">
      <button class="button" @click="saveCopy()">Save mine as a copy</button>
      <button class="button" @click="keepMine(report)">Replace theirs with mine</button>
      <button class="button" @click="takeTheirs(report)">Take theirs</button>
    </p>
  </NoticeBox>
  <NoticeBox v-else-if="problem" tone="danger" title="Not saved.">
    {{ problem.message }} Your edits are still on this page.
    <p><button class="button" @click="save">Try again</button></p>
  </NoticeBox>
</template>

<style scoped>
p {
  margin-top: 6px;
}
</style>
