import { splitId } from '@/variants/ids'
import { computed, type WritableComputedRef } from 'vue'
import { type RouteLocationRaw, useRoute, useRouter } from 'vue-router'

type Changes = Record<string, string | string[] | undefined>

/** The choices that hold across views. All others belong to one view and stay behind. */
const CARRIED = ['snapshot', 'round', 'scenario', 'against', 'class', 'moment', 'availability']

/** Views of a network as a whole: from one of its variants, they lead to the parent. */
const OF_THE_PARENT = ['variants', 'compare', 'setup']

export type Address = ReturnType<typeof useAddress>

export function useAddress() {
  const route = useRoute()
  const router = useRouter()

  const here = (changes: Changes): RouteLocationRaw => ({ query: { ...route.query, ...changes } })

  function view(name: string, changes: Changes = {}): RouteLocationRaw {
    const carried = Object.fromEntries(CARRIED.map((key) => [key, route.query[key]]))
    const { parent, name: variant } = splitId(String(route.params.network))
    if (variant === undefined || !OF_THE_PARENT.includes(name))
      return { name, params: route.params, query: { ...carried, ...changes } }
    // A variant's settings are among its changes.
    if (name === 'setup') return { name: 'edit', params: route.params, query: { table: 'settings' } }
    return { name, params: { network: parent }, query: { scenario: carried.scenario, ...changes } }
  }

  /** One query parameter. With `replace`, as for typing and zooming, a change adds no step to the history. */
  function parameter(key: string, { replace = false } = {}): WritableComputedRef<string | undefined> {
    return computed({
      get: () => {
        const value = route.query[key]
        return typeof value === 'string' && value !== '' ? value : undefined
      },
      set: (value) => void router[replace ? 'replace' : 'push'](here({ [key]: value || undefined })),
    })
  }

  /** A query parameter that may be repeated. */
  const list = (key: string) =>
    computed(() => [...new Set([route.query[key]].flat().filter((value): value is string => Boolean(value)))])

  return { here, view, parameter, list, change: (changes: Changes) => router.push(here(changes)) }
}
