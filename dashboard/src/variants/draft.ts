import { ApiError } from '@/api/client'
import type { Change } from '@/api/schema'
import { computed, shallowRef } from 'vue'
import { same } from './same'

export interface Content {
  title: string
  changes: readonly Change[]
}

/** What the server holds. Without a revision, it holds no such variant. */
export type Stored = Content & { revision?: number }

/** Edits that the server has yet to take, and the revision that they were made on. */
export type Unsaved = Stored

/** Where a draft is saved, and where it waits meanwhile. */
export interface Store {
  save(content: Content, revision: number | undefined): Promise<{ revision: number }>
  keep(unsaved: Unsaved | undefined): void
}

const LONGEST_HISTORY = 200

export type Draft = ReturnType<typeof createDraft>

/** A variant as it is edited. Each edit is saved at once, one request at a time, and none is lost if that fails. */
export function createDraft(stored: Stored, store: Store, unsaved?: Unsaved) {
  const content = shallowRef<Content>(unsaved ?? stored)
  const saved = shallowRef<Content>(stored)
  const revision = shallowRef((unsaved ?? stored).revision)
  const [past, future] = [shallowRef<Content[]>([]), shallowRef<Content[]>([])]
  const problem = shallowRef<Error>()
  const saving = shallowRef(false)
  const dirty = computed(() => content.value !== saved.value)
  const conflict = computed(() => problem.value instanceof ApiError && [404, 409].includes(problem.value.status))

  const keep = () => store.keep(dirty.value ? { ...content.value, revision: revision.value } : undefined)

  async function save() {
    keep()
    if (saving.value || conflict.value) return
    saving.value = true
    problem.value = undefined
    while (dirty.value && !problem.value) {
      const sent = content.value
      try {
        revision.value = (await store.save(sent, revision.value)).revision
        saved.value = sent
      } catch (error) {
        problem.value = error as Error
        // A later edit may have mended what was refused.
        if (sent !== content.value && !conflict.value) problem.value = undefined
      }
      keep()
    }
    saving.value = false
  }

  function show(next: Content) {
    past.value = [...past.value, content.value].slice(-LONGEST_HISTORY)
    future.value = []
    content.value = next
  }

  function travel(from: typeof past, to: typeof past) {
    const next = from.value.at(-1)
    if (!next) return
    from.value = from.value.slice(0, -1)
    to.value = [...to.value, content.value]
    content.value = next
    void save()
  }

  /** Takes the server's version. Undo brings back what stood before. */
  function takeTheirs(theirs: Stored) {
    show(theirs)
    saved.value = theirs
    revision.value = theirs.revision
    problem.value = undefined
    keep()
  }

  if (unsaved) void save()

  return {
    content,
    revision,
    dirty,
    saving,
    problem,
    conflict,
    mayUndo: computed(() => past.value.length > 0),
    mayRedo: computed(() => future.value.length > 0),
    save,
    takeTheirs,
    undo: () => travel(past, future),
    redo: () => travel(future, past),
    edit({ title = content.value.title, changes = content.value.changes }: Partial<Content>) {
      if (title === content.value.title && same(changes, content.value.changes)) return
      show({ title, changes })
      void save()
    },
    /** Saves over the server's version, or with none makes the variant again. */
    keepMine(theirs: Stored | undefined) {
      revision.value = theirs?.revision
      saved.value = theirs ?? { title: '', changes: [] }
      problem.value = undefined
      void save()
    },
    /** Someone else's change replaces the draft only while all of it is saved. */
    follow(theirs: Stored) {
      if (!dirty.value && !saving.value && (theirs.revision ?? 0) > (revision.value ?? 0)) takeTheirs(theirs)
    },
  }
}
