<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { RiskGroup } from '@/api/schema'
import { linkName } from '@/plans/names'
import AppIcon from '@/ui/AppIcon.vue'
import DataTable from '@/ui/DataTable.vue'
import type { Column } from '@/ui/table'
import { putGroup } from '@/variants/edits'
import { computed, shallowRef, useTemplateRef } from 'vue'
import { useEditor } from './editor'
import GroupForm from './GroupForm.vue'

defineProps<{ search: string }>()

const BLANK: RiskGroup = { id: '', links: [], nodes: [], sites: [] }

const { edit, layout, varied } = useEditor()
const open = shallowRef<RiskGroup>()
const opener = useTemplateRef('opener')
const columns = computed((): Column<RiskGroup>[] => [
  { key: 'id', title: 'Risk group', value: ({ id }) => id },
  { key: 'links', title: 'Links', value: ({ links }) => links.map((id) => linkName(id, layout.value)).join(', ') },
  { key: 'nodes', title: 'Nodes', value: ({ nodes }) => nodes.join(', ') },
  { key: 'sites', title: 'Sites', value: ({ sites }) => sites.join(', ') },
])

function close() {
  open.value = undefined
  opener.value?.focus()
}
</script>

<template>
  <div class="stack">
    <p v-if="mayWrite">
      <button ref="opener" class="button" @click="open = BLANK"><AppIcon name="plus" /> New risk group</button>
    </p>
    <GroupForm v-if="open" :key="open.id" :group="open" @close="close" />
    <DataTable
      label="Risk groups"
      :rows="[...varied.groups.values()]"
      :columns="columns"
      :search="search"
      :page-size="20"
      empty="None. A risk group is what fails together, such as the links in one duct."
    >
      <template v-if="mayWrite" #id="{ row }">
        <button class="button quiet small" :aria-label="`Remove risk group ${row.id}`" @click="edit(putGroup(row.id))">
          <AppIcon name="close" />
        </button>
        <button class="link" :aria-label="`Edit ${row.id}`" @click="open = row">{{ row.id }}</button>
      </template>
    </DataTable>
  </div>
</template>
