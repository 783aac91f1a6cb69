import { saveVariant } from '@/api/variants'
import { createDraft, type Draft, type Stored, type Unsaved } from './draft'
import { variantId } from './ids'

/** They outlive the editor, so that Undo still works after a look at another tab. */
const open = new Map<string, Draft>()

const keyOf = (id: string) => `lambdaplan.draft.${id}`

/** Unsaved edits also outlive a reload and a new sign-in, where the browser has room for them. */
function keep(id: string, unsaved: Unsaved | undefined) {
  try {
    if (unsaved) sessionStorage.setItem(keyOf(id), JSON.stringify(unsaved))
    else sessionStorage.removeItem(keyOf(id))
  } catch {
    // The page still has them, and asks before it closes.
  }
}

/** Undefined where the server has no such variant, and nothing of it is left to save. */
export function draftOf(parent: string, name: string, stored: Stored | undefined): Draft | undefined {
  const id = variantId(parent, name)
  const known = open.get(id)
  if (known) return known
  const unsaved = (JSON.parse(sessionStorage.getItem(keyOf(id)) ?? 'null') as Unsaved | null) ?? undefined
  if (!stored && !unsaved) return undefined
  const draft = createDraft(
    stored ?? { title: name, changes: [] },
    { save: (content, revision) => saveVariant(parent, name, content, revision), keep: (edits) => keep(id, edits) },
    unsaved,
  )
  open.set(id, draft)
  return draft
}

export function forgetDraft(parent: string, name: string) {
  open.delete(variantId(parent, name))
  keep(variantId(parent, name), undefined)
}

addEventListener('beforeunload', (event) => {
  if ([...open.values()].some(({ dirty }) => dirty.value)) event.preventDefault()
})
