import type { Fate, TracedPath } from '@/api/schema'
import { number } from '@/format'

export const FATES: Record<Fate, { text: string; tone: string }> = {
  REROUTED: { text: 'Same site', tone: 'warning' },
  RELOCATED: { text: 'Relocated', tone: 'info' },
  CUT_OFF: { text: 'Cut off', tone: 'danger' },
  LOST: { text: 'Lost', tone: 'danger' },
}

export function pathText(path: TracedPath | null | undefined): string {
  if (!path) return 'None'
  return path.links.length > 0 ? path.nodes.join(' → ') : `Served at ${path.site}`
}

export function pathLength(path: TracedPath | null | undefined): string {
  return path?.km ? `${number(Math.round(path.km))} km, ${number(path.ms)} ms` : ''
}
