<script setup lang="ts">
import ReadOnlyNotice from '@/access/ReadOnlyNotice.vue'
import type { VariantReport } from '@/api/schema'
import type { Target } from '@/map/scene'
import SampleNotice from '@/sample/SampleNotice.vue'
import type { Original } from '@/variants/apply'
import type { Draft } from '@/variants/draft'
import { useComparison } from '@/variants/useComparison'
import { useElementVisibility } from '@vueuse/core'
import { computed, shallowRef, toRef, useTemplateRef } from 'vue'
import EditMap from './EditMap.vue'
import { provideEditor } from './editor'
import EditorBar from './EditorBar.vue'
import EditTables from './EditTables.vue'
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
const { content, dirty, revision } = props.draft
const comparison = useComparison(
  () => props.parent,
  () => (props.report ? [props.name] : []),
  { withDowntime: false },
)
const plan = computed(() => comparison.alternatives[1])
const current = computed(() => !dirty.value && plan.value?.source.revision === revision.value)
const selected = shallowRef<Target>()
const plansInSight = useElementVisibility(useTemplateRef('plans'), { rootMargin: '-80px 0px 0px' })
</script>

<template>
  <h1 class="visually-hidden">Variant {{ content.title }}</h1>
  <EditorBar
    :parent="parent"
    :name="name"
    :report="report"
    :plan="plansInSight ? undefined : plan"
    :current="current"
  />
  <ReadOnlyNotice action="Changing a variant" />
  <SampleNotice :label="comparison.sample" :network="parent" />
  <div ref="plans" class="stack">
    <VariantPlans v-if="report" :parent="parent" :comparison="comparison" :current="current" />
  </div>
  <EditMap v-model:selected="selected" :alternative="plan" />
  <EditTables :parent="parent" @select="selected = $event" />
</template>
