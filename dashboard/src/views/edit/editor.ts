import { mayWrite } from '@/access/session'
import type { Change, VariantReport } from '@/api/schema'
import { layOut, withLinks } from '@/map/layout'
import { applyChanges, type Original } from '@/variants/apply'
import type { Draft } from '@/variants/draft'
import type { Edit } from '@/variants/edits'
import { same } from '@/variants/same'
import { inWords } from '@/variants/words'
import { computed, inject, type InjectionKey, provide, type Ref } from 'vue'

export type Editor = ReturnType<typeof derive>

const KEY: InjectionKey<Editor> = Symbol('editor')

/** Gives the parts of the editor the draft, and the network as the draft changes it. */
export function provideEditor(...sources: Parameters<typeof derive>): Editor {
  const editor = derive(...sources)
  provide(KEY, editor)
  return editor
}

function derive(draft: Draft, parent: Ref<Original>, report: Ref<VariantReport | undefined>) {
  const changes = computed(() => draft.content.value.changes)
  /** The server's verdicts are on the list that it holds, which the draft may have left behind. */
  function misfitOf(change: Change, place: number): string | undefined {
    const { changes: judged = [], misfits = [] } = report.value ?? {}
    const twice = changes.value.filter((other) => isSame(other, change)).length > 1
    return misfits.find(({ index }) => isSame(judged[index], change) && (!twice || index === place))?.reason
  }
  const lines = computed(() => {
    const words = inWords(changes.value, parent.value)
    const judged = report.value?.misfits.length
    return changes.value.map((change, index) => ({
      change,
      text: words[index] ?? '',
      misfit: judged ? misfitOf(change, index) : undefined,
    }))
  })
  const varied = computed(() =>
    applyChanges(
      parent.value,
      lines.value.flatMap(({ change, misfit }) => (misfit ? [] : change)),
    ),
  )
  const topology = computed(() => parent.value.topology)
  const places = computed(() => layOut(topology.value))
  const removed = computed(() => topology.value.links.filter(({ id }) => !varied.value.links.has(id)))
  const inherited = computed(() => ({
    links: new Map(topology.value.links.map((link) => [link.id, link])),
    nodes: new Map(topology.value.nodes.map((node) => [node.id, node])),
  }))
  return {
    draft,
    parent,
    inherited,
    lines,
    varied,
    removed,
    nodeIds: computed(() => topology.value.nodes.map(({ id }) => id)),
    /** With the links that are removed, which the map crosses out. */
    layout: computed(() => withLinks(places.value, [...varied.value.links.values(), ...removed.value])),
    edit(edit: Edit) {
      if (mayWrite.value) draft.edit({ changes: edit(changes.value, parent.value) })
    },
  }
}

const essence = ({ kind, id, set, unset }: Change) => [kind, id, set ?? {}, unset?.toSorted() ?? []]

const isSame = (one: Change | undefined, other: Change) =>
  one?.kind === other.kind && (one.id ?? '') === (other.id ?? '') && same(essence(one), essence(other))

export function useEditor(): Editor {
  const editor = inject(KEY)
  if (!editor) throw new Error('useEditor needs a VariantEditor above it')
  return editor
}
