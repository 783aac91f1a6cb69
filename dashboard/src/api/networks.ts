import { useMutation } from '@tanstack/vue-query'
import { computed, type MaybeRefOrGetter as Source, toValue } from 'vue'
import { cache, useAnswer } from './cache'
import { answer, api } from './client'
import type { BaselineRequest, HistoryItem, NetworkSettings } from './schema'

export type Settings = Partial<NetworkSettings>

const REPORTS = '/api/reports/networks/{id}'
const INGEST = '/api/ingest/networks/{id}'
const LARGEST_PAGE = 1000

const at = (id: Source<string>) => ({ params: { path: { id: toValue(id) } } })

/** With their variants. */
export const useNetworks = () =>
  useAnswer(['networks', 'all'], null, () =>
    answer(api.GET('/api/reports/networks', { params: { query: { variants: true } } })),
  )

/** Whether the plans in force have no sites. */
export function useWithoutSites(network: Source<string | undefined>) {
  const { data: networks } = useNetworks()
  return computed(() => networks.value?.find(({ id }) => id === toValue(network))?.withoutSites === true)
}

export const useNetwork = (network: Source<string>, enabled?: Source<boolean>) =>
  useAnswer(['setup', 'network'], network, (id) => answer(api.GET(REPORTS, at(id))), enabled)

export const useNetworkStatus = (network: Source<string>, enabled?: Source<boolean>) =>
  useAnswer(['progress', 'status'], network, (id) => answer(api.GET(`${REPORTS}/status`, at(id))), enabled)

export const useCostByK = (network: Source<string>) =>
  useAnswer(['changing', 'cost-by-k'], network, (id) => answer(api.GET(`${REPORTS}/cost-by-k`, at(id))))

/** Whether what is built carries the newest demand. */
export const useHeadroom = (network: Source<string>, enabled?: Source<boolean>) =>
  useAnswer(['changing', 'headroom'], network, (id) => answer(api.GET(`${REPORTS}/headroom`, at(id))), enabled)

export const useRejections = (of: Source<string | undefined>) =>
  useAnswer(['changing', 'rejections'], of, (network) =>
    answer(api.GET('/api/reports/rejections', { params: { query: { network } } })),
  )

/** The newest `length` snapshots, newest first. */
export const useHistory = (network: Source<string>, length: Source<number>) =>
  useAnswer(
    ['changing', 'history'],
    () => ({ id: toValue(network), wanted: toValue(length) }),
    async ({ id, wanted }) => {
      const items: HistoryItem[] = []
      let before: string | undefined
      do {
        const query = { before, limit: Math.min(LARGEST_PAGE, wanted - items.length) }
        const page = await answer(api.GET(`${REPORTS}/snapshots`, { params: { path: { id }, query } }))
        items.push(...page.items)
        before = page.next ?? undefined
      } while (before && items.length < wanted)
      return { items, hasOlder: before !== undefined }
    },
  )

/** K stays unset where it is: saving the default in its place would ask for sites. */
export const fetchSettings = (id: string): Promise<Settings> =>
  answer(api.GET(`${INGEST}/settings`, { params: { path: { id }, query: { effective: 'false' } } }))

export const useSettings = (network: Source<string>) => useAnswer(['setup', 'settings'], network, fetchSettings)

/** Replaces all settings: one that is left out returns to its default. */
export const useSaveSettings = (network: Source<string>) =>
  useMutation({
    async mutationFn(body: Settings) {
      const id = toValue(network)
      const saved = await answer(api.PUT(`${INGEST}/settings`, { ...at(id), body }))
      cache.setQueryData(['setup', 'settings', id], { ...saved, k: body.k ?? null })
    },
  })

/** Marks a plan as the baseline, or with none removes the mark. */
export const useSetBaseline = (network: Source<string>) =>
  useMutation({
    async mutationFn(body: BaselineRequest | undefined) {
      if (body) await answer(api.PUT(`${INGEST}/baseline`, { ...at(network), body }))
      else await answer(api.DELETE(`${INGEST}/baseline`, at(network)))
    },
  })

export const useDeleteNetwork = (network: Source<string>) =>
  useMutation({ mutationFn: () => answer(api.DELETE(INGEST, at(network))) })
