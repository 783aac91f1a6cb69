import { useQuery } from '@tanstack/vue-query'
import { answer, api } from './client'

/** Polled, because a broker that is down sends no event. */
export const usePipelineStatus = () =>
  useQuery({ queryKey: ['pipeline'], queryFn: () => answer(api.GET('/api/reports/status')), refetchInterval: 3000 })
