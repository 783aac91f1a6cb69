import { ApiError } from '@/api/client'
import { expect, test, vi } from 'vitest'
import { type Content, createDraft, type Unsaved } from './draft'

vi.mock('@/access/credentials', () => ({}))

function start() {
  const server = { title: 'first', changes: [], revision: 1 }
  const browser: { unsaved?: Unsaved; sent: string[] } = { sent: [] }
  async function save({ title }: Content, revision: number | undefined) {
    browser.sent.push(title)
    await Promise.resolve()
    if (title === 'bad') throw new ApiError(422, 'Refused.')
    if (revision !== server.revision) throw new ApiError(409, 'Changed.')
    return { ...Object.assign(server, { title, revision: revision + 1 }) }
  }
  const draft = createDraft({ ...server }, { save, keep: (unsaved) => (browser.unsaved = unsaved) })
  const settled = () => vi.waitFor(() => expect(draft.saving.value).toBe(false), { interval: 1 })
  return { server, browser, draft, settled }
}

test('edits that come during a save go in one more, even where that save is refused', async () => {
  const { server, browser, draft, settled } = start()
  for (const title of ['bad', 'second', 'third']) draft.edit({ title })
  await settled()
  expect([browser.sent, server.title, browser.unsaved]).toEqual([['bad', 'third'], 'third', undefined])
})

test('a conflict keeps every edit until the user chooses', async () => {
  const { server, browser, draft, settled } = start()
  Object.assign(server, { title: 'theirs', revision: 2 })
  draft.edit({ title: 'mine' })
  await settled()
  draft.follow({ ...server })
  draft.edit({ title: 'mine too' })
  expect([server.title, browser.unsaved]).toMatchObject(['theirs', { title: 'mine too', revision: 1 }])

  draft.takeTheirs({ ...server })
  expect([draft.content.value.title, draft.dirty.value]).toEqual(['theirs', false])
  draft.undo()
  await settled()
  expect(server.title).toBe('mine too')
})
