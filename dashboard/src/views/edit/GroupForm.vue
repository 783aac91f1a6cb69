<script setup lang="ts">
import type { RiskGroup } from '@/api/schema'
import { linkName } from '@/plans/names'
import FormField from '@/ui/FormField.vue'
import NodesField from '@/ui/NodesField.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import NumberField from '@/ui/NumberField.vue'
import { putGroup } from '@/variants/edits'
import { computed, onMounted, reactive, ref, useTemplateRef } from 'vue'
import { useEditor } from './editor'

const { group } = defineProps<{ group: RiskGroup }>()
const emit = defineEmits<{ close: [] }>()

const { edit, layout, nodeIds, varied } = useEditor()
const nameOf = (link: string) => linkName(link, layout.value)
const linkIds = computed(() => new Map([...varied.value.links.keys()].map((id) => [nameOf(id), id])))
const typed = reactive({ ...group, links: group.links.map(nameOf) })
const problem = ref<string>()

const form = useTemplateRef('form')
onMounted(() => form.value?.querySelector('input')?.focus())

function problemWith(links: string[]): string | undefined {
  const link = links.find((id) => !varied.value.links.has(id))
  const node = [...typed.nodes, ...typed.sites].find((id) => !varied.value.nodes.has(id))
  if (link ?? node) return `There is no ${link ? 'link' : 'node'} “${link ?? node}”. Choose one from the list.`
  if (!group.id && varied.value.groups.has(typed.id)) return `There is a risk group “${typed.id}” already.`
  return links.length + typed.nodes.length + typed.sites.length > 0 ? undefined : 'Add a link, a node or a site.'
}

function save() {
  const links = [...new Set(typed.links.map((name) => linkIds.value.get(name) ?? name))]
  problem.value = problemWith(links)
  if (problem.value) return
  edit(
    putGroup(typed.id, { links, nodes: [...typed.nodes], sites: [...typed.sites], availability: typed.availability }),
  )
  emit('close')
}
</script>

<template>
  <form ref="form" class="surface stack" aria-label="Risk group" @submit.prevent="save">
    <div class="fields">
      <FormField v-slot="{ control }" label="Name">
        <input v-bind="control" v-model.trim="typed.id" :readonly="group.id !== ''" required />
      </FormField>
      <NodesField v-model="typed.links" label="Its links" placeholder="Add a link" :nodes="[...linkIds.keys()]" />
      <NodesField v-model="typed.nodes" label="Its nodes" :nodes="nodeIds" />
      <NodesField v-model="typed.sites" label="Its sites" :nodes="nodeIds" />
      <NumberField v-model="typed.availability" label="Availability (%)" placeholder="Not set" percent />
    </div>
    <NoticeBox v-if="problem" tone="danger">{{ problem }}</NoticeBox>
    <div class="row">
      <button class="button primary">Save the group</button>
      <button class="button" type="button" @click="emit('close')">Cancel</button>
    </div>
  </form>
</template>

<style scoped>
form {
  padding: 14px;
}
.fields {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, 200px), 1fr));
  gap: 14px;
  align-items: start;
}
</style>
