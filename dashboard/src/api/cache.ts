import { onlineManager, QueryClient, useQuery } from '@tanstack/vue-query'
import { computed, type MaybeRefOrGetter, toValue } from 'vue'
import { ApiError } from './client'

export const cache = new QueryClient({
  defaultOptions: {
    queries: {
      // Events say when something is out of date, so nothing goes stale by itself.
      staleTime: Infinity,
      gcTime: 20_000,
      shallow: true,
      retry: (failures, error) =>
        failures < 2 && error instanceof ApiError && (error.status === 0 || error.status >= 500),
      retryDelay: (failures, error) => (error instanceof ApiError && error.retryAfterMs) || 1000 * 2 ** failures,
    },
    mutations: { networkMode: 'always' },
  },
})

/** Which events put an answer out of date: see `events.ts`. None does that to a final one, such as a finished plan. */
export type Lifetime = 'networks' | 'setup' | 'changing' | 'progress' | 'variants' | 'growth' | 'final'

/** With no server to replace it, the previous answer would stand under the new choice's name for good. */
const previousWhileOnline = <T>(previous: T) => (onlineManager.isOnline() ? previous : undefined)

/** Fetches whenever `input` changes, and shows the previous answer meanwhile. */
export function useAnswer<Input, Answer>(
  [lifetime, name]: [Lifetime, string],
  input: MaybeRefOrGetter<Input>,
  fetch: (input: Input) => Promise<Answer>,
  enabled: MaybeRefOrGetter<boolean> = true,
) {
  return useQuery(
    computed(() => {
      const value = toValue(input)
      return {
        queryKey: [lifetime, name, value as unknown],
        queryFn: () => fetch(value),
        enabled: toValue(enabled),
        placeholderData: previousWhileOnline,
      }
    }),
  )
}
