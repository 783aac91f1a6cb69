import { mayWrite } from '@/access/session'
import type { Draft } from '@/variants/draft'
import { useEventListener } from '@vueuse/core'

/** Text that is still being typed has the browser's own undo. */
const isTyping = (target: EventTarget | null) =>
  target instanceof HTMLInputElement &&
  !['radio', 'checkbox'].includes(target.type) &&
  target.dataset.committed !== 'true'

export function useUndoKeys({ undo, redo }: Draft) {
  useEventListener('keydown', (event) => {
    if (!(event.ctrlKey || event.metaKey) || !mayWrite.value) return
    const action = { z: event.shiftKey ? redo : undo, y: redo }[event.key.toLowerCase()]
    if (!action || isTyping(event.target) || document.querySelector('dialog[open]')) return
    event.preventDefault()
    action()
  })
}
