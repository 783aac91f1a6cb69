import { onlineManager } from '@tanstack/vue-query'
import { createParser } from 'eventsource-parser'
import { onScopeDispose, ref } from 'vue'
import { cache, type Lifetime } from './cache'
import { answer, api } from './client'
import type { EventKind } from './schema'

/** The server sends a heartbeat every three seconds. */
const LONGEST_SILENCE_MS = 10_000
const RETRY_MS = { first: 500, longest: 4000 }
const REFRESH_PAUSE_MS = 200
const EVERYTHING: Lifetime[] = ['networks', 'setup', 'progress', 'changing', 'variants', 'growth']
const OUTDATES: Record<EventKind, Lifetime[]> = {
  network: EVERYTHING,
  snapshot: ['networks', 'progress', 'changing', 'variants'],
  variant: ['networks', 'setup', 'progress', 'changing'],
  growth: ['growth'],
  progress: ['progress'],
  curve: ['changing'],
  headroom: ['networks', 'changing'],
  rejected: ['changing'],
  heartbeat: [],
}

/** When the server was last heard, once the stream has broken; undefined while it is live. */
export const staleSince = ref<string>()

const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms))

// The stream, not the browser, says whether the server is there: on a laptop without a network it still is.
onlineManager.setEventListener(() => undefined)

/** Keeps every answer on the page up to date for as long as the calling component lives, and reconnects by itself. */
export function useLiveUpdates() {
  const unmounted = new AbortController()
  onScopeDispose(() => {
    unmounted.abort()
    setStale(undefined)
    cache.clear()
  })
  void follow(unmounted.signal)
}

function setStale(since: string | undefined) {
  staleSince.value = since
  onlineManager.setOnline(since === undefined)
}

async function follow(unmounted: AbortSignal) {
  let heard = new Date()
  let wait = RETRY_MS.first
  while (!unmounted.aborted) {
    let first = true
    await listen(unmounted, (kind) => {
      heard = new Date()
      wait = RETRY_MS.first
      setStale(undefined)
      // Anything may have happened before the first event, and a rebuilt view announces itself as a network's change.
      const event = first ? 'network' : kind
      if (event === 'network')
        void cache.refetchQueries({ type: 'active', predicate: (query) => query.state.status === 'error' })
      if (event === 'variant') void refreshAtOnce(['variants'])
      void refresh(OUTDATES[event as EventKind] ?? [])
      first = false
    }).catch(() => undefined) // However the stream ends, the remedy is the same.
    // A healthy stream also ends, as when its token expires, and gets one quiet try.
    const wasHealthy = !first && Date.now() - heard.getTime() < LONGEST_SILENCE_MS / 2
    if (!unmounted.aborted && !wasHealthy) setStale(heard.toISOString())
    await pause(wait)
    wait = Math.min(2 * wait, RETRY_MS.longest)
  }
}

/** Reads the stream with fetch, because EventSource cannot send a token. */
async function listen(unmounted: AbortSignal, onEvent: (kind: string | undefined) => void) {
  const silence = new AbortController()
  const watchSilence = () => setTimeout(() => silence.abort(), LONGEST_SILENCE_MS)
  let timer = watchSilence()
  try {
    const signal = AbortSignal.any([unmounted, silence.signal])
    const body = await answer(
      api.GET('/api/reports/events', { parseAs: 'stream', signal, headers: { Accept: 'text/event-stream' } }),
    )
    const parser = createParser({ onEvent: ({ event }) => onEvent(event) })
    const write = (text: string) => {
      clearTimeout(timer)
      timer = watchSilence()
      parser.feed(text)
    }
    await body?.pipeThrough(new TextDecoderStream()).pipeTo(new WritableStream({ write }))
  } finally {
    clearTimeout(timer)
  }
}

/** One refresh at a time, so that a flood of events neither floods the server nor starves the page. */
function refresher(pauseMs: number) {
  const outdated = new Set<Lifetime>()
  let refreshing = false
  return async (lifetimes: Lifetime[]) => {
    lifetimes.forEach((lifetime) => outdated.add(lifetime))
    if (refreshing || outdated.size === 0) return
    refreshing = true
    while (outdated.size > 0) {
      // Networks come first: nothing more is asked about one that was deleted.
      for (const lifetime of EVERYTHING) {
        if (!outdated.delete(lifetime)) continue
        // An answer that is already on its way may be older than the event.
        if (cache.isFetching({ queryKey: [lifetime], predicate: (query) => query.state.data === undefined }))
          outdated.add(lifetime)
        await cache.invalidateQueries({ queryKey: [lifetime] })
        await pause(0)
      }
      await pause(pauseMs)
    }
    refreshing = false
  }
}

const refresh = refresher(REFRESH_PAUSE_MS)
/** Whoever edits a variant is waiting for its plans. */
const refreshAtOnce = refresher(0)
