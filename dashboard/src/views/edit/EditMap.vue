<script setup lang="ts">
import { mayWrite } from '@/access/session'
import MapWorkspace from '@/map/MapWorkspace.vue'
import NetworkMap from '@/map/NetworkMap.vue'
import type { Target } from '@/map/scene'
import { useCamera } from '@/map/useCamera'
import { variantScene } from '@/scenes/variant'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { addLink, pinSites, removeLink } from '@/variants/edits'
import type { Alternative } from '@/variants/useComparison'
import { computed, ref, watch } from 'vue'
import ChangeList from './ChangeList.vue'
import { useEditor } from './editor'
import PlaceEditor from './PlaceEditor.vue'

const { alternative } = defineProps<{ alternative: Alternative | undefined }>()
const selected = defineModel<Target | undefined>('selected', { required: true })

const TOOLS = { select: 'Select', link: 'Draw a link', sites: 'Pick sites' }

const { edit, inherited, layout, removed, varied } = useEditor()
const camera = useCamera()
const tool = ref<keyof typeof TOOLS>('select')
const firstEnd = ref<string>()
watch(tool, () => (firstEnd.value = undefined))

const sites = computed(() => {
  const pinned = varied.value.settings.sites
  return pinned?.length ? pinned : (alternative?.figures?.sites ?? [])
})
const scene = computed(() =>
  variantScene(layout.value, alternative?.againstBase, {
    sites: sites.value,
    added: [...varied.value.links.keys()].filter((id) => !inherited.value.links.has(id)),
    removed: removed.value.map(({ id }) => id),
  }),
)
const lit = computed((): Target | undefined => (firstEnd.value ? { kind: 'node', id: firstEnd.value } : selected.value))
const hint = computed(() => {
  if (tool.value === 'sites') return 'Choose a node to make it a site, or a site to drop it.'
  if (tool.value === 'select') return 'Choose a link or node for its figures.'
  return firstEnd.value ? `From ${firstEnd.value}: choose the other end. Esc cancels.` : 'Choose the link’s first end.'
})

function draw(node: string | undefined) {
  const from = firstEnd.value
  firstEnd.value = from === undefined ? node : undefined
  if (from === undefined || node === undefined || node === from) return
  edit(addLink(from, node))
  selected.value = { kind: 'link', id: [...varied.value.links.keys()].at(-1) ?? '' }
}

function pick(target: Target | undefined) {
  const node = target?.kind === 'node' ? target.id : undefined
  if (tool.value === 'select' || !target) selected.value = target
  if (tool.value === 'link' && target?.kind !== 'link') draw(node)
  if (tool.value === 'sites' && node !== undefined)
    edit(pinSites(sites.value.includes(node) ? sites.value.filter((site) => site !== node) : [...sites.value, node]))
}

function removeSelected() {
  const link = selected.value?.kind === 'link' ? varied.value.links.get(selected.value.id) : undefined
  if (link) edit(removeLink(link))
}
</script>

<template>
  <MapWorkspace :layout="layout" :scene="scene" tall>
    <NetworkMap
      v-model:camera="camera"
      label="Variant map"
      :layout="layout"
      :scene="scene"
      :selected="lit"
      in-scrolling-page
      @select="pick"
      @keydown.delete="removeSelected"
    />
    <template v-if="mayWrite" #tools>
      <SegmentedControl v-model="tool" label="Map tool" :options="TOOLS" />
      <span class="muted" role="status">{{ hint }}</span>
    </template>
    <template #details>
      <ChangeList />
      <PlaceEditor
        v-if="selected"
        :key="`${selected.kind} ${selected.id}`"
        :target="selected"
        @close="selected = undefined"
      />
    </template>
  </MapWorkspace>
</template>
