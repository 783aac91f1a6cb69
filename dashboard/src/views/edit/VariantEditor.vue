<script setup lang="ts">
import ReadOnlyNotice from '@/access/ReadOnlyNotice.vue'
import { mayWrite } from '@/access/session'
import type { VariantReport } from '@/api/schema'
import type { Target } from '@/map/scene'
import SampleNotice from '@/sample/SampleNotice.vue'
import AppIcon from '@/ui/AppIcon.vue'
import type { Original } from '@/variants/apply'
import type { Draft } from '@/variants/draft'
import { useComparison } from '@/variants/useComparison'
import { useEventListener } from '@vueuse/core'
import { computed, shallowRef, toRef } from 'vue'
import EditMap from './EditMap.vue'
import { provideEditor } from './editor'
import EditTables from './EditTables.vue'
import SaveProblem from './SaveProblem.vue'
import VariantActions from './VariantActions.vue'
import VariantPlans from './VariantPlans.vue'

const props = defineProps<{
  parent: string
  name: string
  draft: Draft
  original: Original
  /** Missing once someone has deleted the variant. */
  report: VariantReport | undefined
}>()

provideEditor(
  props.draft,
  toRef(() => props.original),
  toRef(() => props.report),
)
const { content, dirty, problem, revision, mayUndo, mayRedo, undo, redo, edit } = props.draft
const comparison = useComparison(
  () => props.parent,
  () => (props.report ? [props.name] : []),
  { withDowntime: false },
)
const current = computed(() => !dirty.value && comparison.alternatives[1]?.source.revision === revision.value)
const selected = shallowRef<Target>()

const title = computed({ get: () => content.value.title, set: (typed) => edit({ title: typed.trim() || props.name }) })

useEventListener('keydown', (event) => {
  const { target, key, shiftKey } = event
  // Text that is still being typed has the browser's own undo.
  const typing =
    target instanceof HTMLInputElement &&
    !['radio', 'checkbox'].includes(target.type) &&
    target.dataset.committed !== 'true'
  const action = { z: shiftKey ? redo : undo, y: redo }[key.toLowerCase()]
  if (!action || !(event.ctrlKey || event.metaKey) || typing || !mayWrite.value) return
  if (document.querySelector('dialog[open]')) return
  event.preventDefault()
  action()
})
</script>

<template>
  <h1 class="visually-hidden">Variant {{ content.title }}</h1>
  <div class="row apart">
    <div class="row">
      <input
        v-model.lazy="title"
        class="title"
        aria-label="Name of the variant"
        maxlength="100"
        :readonly="!mayWrite"
      />
      <template v-if="mayWrite">
        <button class="button" title="Ctrl+Z" :disabled="!mayUndo" @click="undo"><AppIcon name="undo" /> Undo</button>
        <button class="button" title="Ctrl+Shift+Z" :disabled="!mayRedo" @click="redo">
          <AppIcon name="redo" /> Redo
        </button>
        <span class="badge" :class="{ danger: problem || !report }" role="status" aria-label="Saving">{{
          problem || !report ? 'Not saved' : dirty ? 'Saving…' : 'Saved'
        }}</span>
      </template>
    </div>
    <VariantActions v-if="report" :parent="parent" :name="name" />
  </div>
  <ReadOnlyNotice action="Changing a variant" />
  <SaveProblem v-if="mayWrite" :parent="parent" :name="name" :report="report" />
  <SampleNotice :label="comparison.sample" :network="parent" />
  <VariantPlans v-if="report" :parent="parent" :comparison="comparison" :current="current" />
  <EditMap v-model:selected="selected" :alternative="comparison.alternatives[1]" />
  <EditTables :parent="parent" @select="selected = $event" />
</template>

<style scoped>
input.title {
  width: 280px;
  font-size: 17px;
  font-weight: 650;
}
</style>
