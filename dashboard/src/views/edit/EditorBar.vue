<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { VariantReport } from '@/api/schema'
import AppIcon from '@/ui/AppIcon.vue'
import AlternativeCost from '@/variants/AlternativeCost.vue'
import type { Alternative } from '@/variants/useComparison'
import { computed } from 'vue'
import { useEditor } from './editor'
import SaveProblem from './SaveProblem.vue'
import { useUndoKeys } from './useUndoKeys'
import VariantActions from './VariantActions.vue'

const { name, report } = defineProps<{
  parent: string
  name: string
  report: VariantReport | undefined
  /** The variant's plan, while the table that has it is out of sight. */
  plan: Alternative | undefined
  /** Whether that is the plan of the changes on show. */
  current: boolean
}>()

const { draft } = useEditor()
const { content, dirty, problem, mayUndo, mayRedo, undo, redo, edit } = draft
useUndoKeys(draft)

const title = computed({ get: () => content.value.title, set: (typed) => edit({ title: typed.trim() || name }) })
const unsaved = computed(() => problem.value !== undefined || !report)
</script>

<template>
  <div class="editor-bar row">
    <input v-if="mayWrite" v-model.lazy="title" class="title" aria-label="Name of the variant" maxlength="100" />
    <strong v-else class="title">{{ title }}</strong>
    <div v-if="mayWrite" class="state row">
      <button class="button" title="Ctrl+Z" :disabled="!mayUndo" @click="undo"><AppIcon name="undo" /> Undo</button>
      <button class="button" title="Ctrl+Shift+Z" :disabled="!mayRedo" @click="redo">
        <AppIcon name="redo" /> Redo
      </button>
      <span class="badge" :class="{ danger: unsaved }" role="status" aria-label="Saving">{{
        unsaved ? 'Not saved' : dirty ? 'Saving…' : 'Saved'
      }}</span>
      <span v-if="plan && !unsaved" role="status" aria-label="Cost of the variant">
        <span v-if="!current" class="badge info">Planning…</span>
        <template v-else-if="plan.figures">
          <span class="muted">Cost </span>
          <AlternativeCost :cost="plan.figures.cost" :against="plan.againstBase" />
        </template>
        <span v-else class="badge danger">No plan</span>
      </span>
    </div>
    <VariantActions v-if="report" :parent="parent" :name="name" />
    <div v-if="mayWrite && unsaved" class="problem"><SaveProblem :parent="parent" :name="name" :report="report" /></div>
  </div>
</template>

<style scoped>
/* The tables are far down the page, and what became of an edit must show there too. */
.editor-bar,
.state {
  position: sticky;
  top: 0;
  z-index: 2;
  margin-block: -6px;
  padding-block: 6px;
  background: var(--page);
}
:global(html:has(.editor-bar)) {
  scroll-padding-top: 90px;
}
.title {
  font-size: 17px;
  font-weight: 650;
  overflow-wrap: anywhere;
}
input.title {
  width: 280px;
}
.state,
strong.title {
  flex: 1 1 auto;
}
.problem {
  width: 100%;
}
@media (max-width: 980px) {
  .editor-bar {
    display: contents;
  }
  .state,
  strong.title {
    flex: none;
  }
}
</style>
