import type { Layout } from '@/map/layout'
import type { Target } from '@/map/scene'

export const FAILURE_KINDS: Record<string, string> = { link: 'Link', site: 'Site', node: 'Node', group: 'Risk group' }

/** Splits `link:ID` and its like at the first colon only: an id may hold more. */
export function parseFailure(failure: string): { kind: string; id: string } {
  const colon = failure.indexOf(':')
  return { kind: failure.slice(0, Math.max(0, colon)), id: failure.slice(colon + 1) }
}

export function failureName(failure: string, layout: Layout): string {
  const { kind, id } = parseFailure(failure)
  return `${FAILURE_KINDS[kind] ?? 'Failure'} ${kind === 'link' ? linkName(id, layout) : id}`
}

export const failuresName = (failures: string[], layout: Layout) =>
  failures.map((failure) => failureName(failure, layout)).join(' + ')

/** What a pick on the map fails: at a site, only its servers. */
export const failureAt = ({ kind, id }: Target, sites: string[]) =>
  `${kind === 'node' && sites.includes(id) ? 'site' : kind}:${id}`

/** By its ends, and by its id too where the ends do not tell it from a parallel link. */
export function linkName(id: string, layout: Layout): string {
  const link = layout.links.get(id)
  if (!link) return id
  return `${link.a} – ${link.b}${link.lane === 0 ? '' : ` (${id})`}`
}

export const writeTarget = (target: Target | undefined) => target && `${target.kind}:${target.id}`

export function readTarget(text: string | undefined): Target | undefined {
  const { kind, id } = parseFailure(text ?? '')
  if (kind === 'link') return { kind, id }
  return kind === 'node' || kind === 'site' ? { kind: 'node', id } : undefined
}
