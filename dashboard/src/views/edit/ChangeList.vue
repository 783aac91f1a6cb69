<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { Change } from '@/api/schema'
import { count } from '@/format'
import AppIcon from '@/ui/AppIcon.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import { drop } from '@/variants/edits'
import { misfitsText } from '@/variants/words'
import { computed, useTemplateRef } from 'vue'
import { useEditor } from './editor'

const { edit, lines } = useEditor()
const misfits = computed(() => lines.value.filter(({ misfit }) => misfit).map(({ change }) => change))
const heading = useTemplateRef('heading')

function remove(changes: Change[]) {
  edit(drop(changes))
  // The button that had the focus is about to go.
  heading.value?.focus()
}
</script>

<template>
  <div class="stack tight">
    <h2 ref="heading" tabindex="-1">{{ lines.length > 0 ? count(lines.length, 'change') : 'No changes yet' }}</h2>
    <p v-if="lines.length === 0 && mayWrite" class="muted">
      Draw a link or pick sites on the map, or edit the tables below. Each edit is saved and planned at once. The
      network itself stays as it is.
    </p>
    <NoticeBox v-if="misfits.length > 0" tone="warning">
      The plans leave out {{ misfitsText(misfits.length) }}.
      <button v-if="mayWrite && misfits.length > 1" class="button small" @click="remove(misfits)">Remove them</button>
    </NoticeBox>
    <ol v-if="lines.length > 0" class="plain-list" aria-label="Changes">
      <li v-for="({ change, text, misfit }, index) in lines" :key="index">
        <p>
          {{ text }}
          <small v-if="misfit" class="danger">Does not fit: {{ misfit }}</small>
          <small v-else-if="change.kind === 'add-link' && !change.set?.openingCost" class="muted"
            >It has no building price, so the plans count none.</small
          >
        </p>
        <button v-if="mayWrite" class="button quiet small" :aria-label="`Take back: ${text}`" @click="remove([change])">
          <AppIcon name="close" />
        </button>
      </li>
    </ol>
  </div>
</template>

<style scoped>
li {
  display: flex;
  gap: 8px;
  align-items: start;
  justify-content: space-between;
  padding: 6px 0;
  border-top: 1px solid var(--border);
}
p {
  padding-top: 3px;
}
small {
  display: block;
}
</style>
