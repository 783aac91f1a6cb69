<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { Link } from '@/api/schema'
import { linkName } from '@/plans/names'
import AppIcon from '@/ui/AppIcon.vue'
import { addLink, removeLink, setLink } from '@/variants/edits'
import { LINK_FIGURES } from '@/variants/figures'
import { computed, reactive } from 'vue'
import { useEditor } from './editor'
import FigureTable from './FigureTable.vue'

defineProps<{ search: string }>()
defineEmits<{ select: [link: string] }>()

const ENDS = { a: 'New link from', b: 'to' }

const { edit, inherited, layout, nodeIds, varied } = useEditor()
const isNew = ({ id }: Link) => !inherited.value.links.has(id)
const rows = computed(() => [...varied.value.links.values()].sort((a, b) => Number(isNew(b)) - Number(isNew(a))))
const nameOf = ({ id }: Link) => linkName(id, layout.value)
const ends = reactive({ a: '', b: '' })
</script>

<template>
  <div class="stack">
    <form v-if="mayWrite" class="row" @submit.prevent="edit(addLink(ends.a, ends.b))">
      <label v-for="(label, end) in ENDS" :key="end" class="inline-label">
        {{ label }}
        <select v-model="ends[end]" :aria-label="end === 'a' ? label : 'New link to'">
          <option value="" disabled>Choose a node</option>
          <option v-for="node in nodeIds" :key="node" :value="node">{{ node }}</option>
        </select>
      </label>
      <button class="button" :disabled="!ends.a || !ends.b || ends.a === ends.b">Add link</button>
    </form>
    <FigureTable
      label="Links"
      heading="Link"
      :rows="rows"
      :originals="inherited.links"
      :figures="LINK_FIGURES"
      :name-of="nameOf"
      :search="search"
      @set="(link, values) => edit(setLink(link, values))"
    >
      <template #name="{ row }">
        <button
          v-if="mayWrite"
          class="button quiet small"
          :aria-label="`Remove link ${nameOf(row)}`"
          @click="edit(removeLink(row))"
        >
          <AppIcon name="close" />
        </button>
        <button class="link" @click="$emit('select', row.id)">{{ nameOf(row) }}</button>
        <span v-if="isNew(row)" class="badge good">new</span>
      </template>
    </FigureTable>
  </div>
</template>
