<script setup lang="ts">
import { mayWrite } from '@/access/session'
import type { Target } from '@/map/scene'
import { linkName } from '@/plans/names'
import DetailHeading from '@/ui/DetailHeading.vue'
import FigureCell from '@/ui/FigureCell.vue'
import { removeLink, setLink, setNode } from '@/variants/edits'
import { figureOf, LINK_FIGURES, NODE_FIGURES } from '@/variants/figures'
import { computed, onMounted, useTemplateRef } from 'vue'
import { useEditor } from './editor'
import ModuleEditor from './ModuleEditor.vue'

const { target } = defineProps<{ target: Target }>()
defineEmits<{ close: [] }>()

const { edit, inherited, layout, varied } = useEditor()
const isLink = target.kind === 'link'
const link = computed(() => (isLink ? varied.value.links.get(target.id) : undefined))
const place = computed(() => (isLink ? link.value : varied.value.nodes.get(target.id)))
const original = computed(() => inherited.value[isLink ? 'links' : 'nodes'].get(target.id))

const set = (values: Record<string, unknown>) =>
  edit(link.value ? setLink(link.value, values) : setNode(target.id, values))

// Only the panel scrolls: the map must stay where it is under the pointer.
const panel = useTemplateRef('panel')
onMounted(() => panel.value?.parentElement?.scrollTo({ top: panel.value.offsetTop - 160 }))
</script>

<template>
  <div v-if="place" ref="panel" class="stack tight">
    <DetailHeading
      :title="isLink ? linkName(target.id, layout) : target.id"
      :subtitle="isLink ? `${original ? 'Link' : 'New link'} ${target.id}` : 'Node'"
      @close="$emit('close')"
    />
    <table aria-label="Figures">
      <tr v-for="figure in isLink ? LINK_FIGURES : NODE_FIGURES" :key="figure.name">
        <th scope="row">{{ figure.title }}</th>
        <td>
          <FigureCell
            :label="figure.title"
            :value="figureOf(place, figure)"
            :placeholder="figure.otherwise"
            :whole="figure.whole"
            :changed="figureOf(place, figure) !== figureOf(original, figure)"
            :readonly="!mayWrite"
            @commit="set({ [figure.name]: $event })"
          />
        </td>
      </tr>
    </table>
    <ModuleEditor :modules="place.modules ?? []" @change="set({ modules: $event })" />
    <p v-if="link && mayWrite">
      <button class="button danger" @click="edit(removeLink(link))">Remove this link</button>
    </p>
  </div>
</template>

<style scoped>
th {
  font-weight: 400;
  text-align: left;
}
td {
  text-align: right;
}
</style>
