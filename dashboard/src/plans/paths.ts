import type { Fate, NetworkSettings, TracedPath, TracedRoute } from '@/api/schema'
import { number } from '@/format'

const FATES: Record<Fate, { text: string; tone: string }> = {
  REROUTED: { text: 'Same site', tone: 'warning' },
  RELOCATED: { text: 'Relocated', tone: 'info' },
  CUT_OFF: { text: 'Cut off', tone: 'danger' },
  LOST: { text: 'Lost', tone: 'danger' },
}

/** Whether its class has no protection, so that it is down by design when a failure hits it. */
export const isUnprotected = (route: TracedRoute, { classes }: NetworkSettings) =>
  route.class != null && classes?.[route.class]?.protection === 'none'

export function fateOf(route: TracedRoute, settings: NetworkSettings) {
  if (route.contends) return { text: 'Contends', tone: 'danger' }
  if (route.fate === 'REROUTED' && route.target != null) return { ...FATES.REROUTED, text: 'Rerouted' }
  if (route.fate === 'LOST' && isUnprotected(route, settings)) return { text: 'Down by design', tone: '' }
  return route.fate ? FATES[route.fate] : undefined
}

/** Anycast units that are rerouted stay with their site, which tells them from those that relocate. */
export const reroutedTitle = (plain: boolean) => (plain ? 'Same site' : 'Rerouted')

export function pathText(path: TracedPath | null | undefined): string {
  if (!path) return 'None'
  return path.links.length > 0 ? path.nodes.join(' → ') : `Served at ${path.site}`
}

export function pathLength(path: TracedPath | null | undefined): string {
  return path?.km ? `${number(Math.round(path.km))} km, ${number(path.ms)} ms` : ''
}
