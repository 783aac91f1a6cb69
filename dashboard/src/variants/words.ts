import type { CapacityModule, Change } from '@/api/schema'
import { count, signed } from '@/format'
import { type Original, valuesOf } from './apply'
import { type Figure, LINK_FIGURES, NODE_FIGURES } from './figures'

const SETTING_TITLES: Record<string, string> = { k: 'number of sites', alpha: 'server price', sites: 'pinned' }

const spaced = (name: string) => name.replace(/[A-Z]|\d+/g, (start) => ` ${start}`).toLowerCase()

function text(value: unknown): string {
  if (value == null) return 'not set'
  if (typeof value === 'boolean') return value ? 'on' : 'off'
  if (typeof value === 'number') return value.toLocaleString('en', { maximumSignificantDigits: 12 })
  if (Array.isArray(value)) return value.map(text).join(', ') || 'none'
  if (typeof value !== 'object') return String(value)
  const parts = Object.entries(value).flatMap(([name, part]) => (part == null ? [] : `${name} ${text(part)}`))
  return parts.length > 0 ? `(${parts.join(', ')})` : 'none'
}

export const misfitsText = (misfits: number) =>
  `${count(misfits, 'change')} that ${misfits > 1 ? 'do' : 'does'} not fit`

const moduleText = ({ id, size, cost, installed, max }: CapacityModule) =>
  `“${id}” of ${text(size)} at ${text(cost)}${installed ? `, ${installed} installed` : ''}${max == null ? '' : `, at most ${max}`}`

const fieldText = (name: string, value: unknown) =>
  text(name === 'modules' && Array.isArray(value) ? value.map(moduleText) : value)

/** Each value that is set, after the parent's where that has one. */
function listed(values: Record<string, unknown>, original: object | undefined, figures: Figure[] = []): string {
  const parts = Object.entries(values).map(([name, value]) => {
    const title = figures.find((figure) => figure.name === name)?.title.toLowerCase() ?? SETTING_TITLES[name]
    const before = fieldText(name, (original as Record<string, unknown> | undefined)?.[name])
    return `${title ?? spaced(name)} ${['not set', 'none'].includes(before) ? '' : `${before} → `}${fieldText(name, value)}`
  })
  return parts.length > 0 ? `: ${parts.join('; ')}` : ''
}

/** Each change as a sentence, with links named by their ends. */
export function inWords(changes: readonly Change[], { topology, settings }: Original): string[] {
  const links = new Map(topology.links.map((link) => [link.id, link]))
  const added = new Map(changes.filter(({ kind }) => kind === 'add-link').map(({ id, set }) => [id, set]))
  const ends = (id: string, given?: { a?: unknown; b?: unknown }) => {
    const { a, b } = (given?.a && given.b ? given : (links.get(id) ?? added.get(id))) ?? {}
    return a ? `${a} – ${b}` : id
  }
  const members = <Group extends { links?: unknown }>(group: Group | undefined) =>
    Array.isArray(group?.links) ? { ...group, links: group.links.map((id) => ends(id)) } : { ...group }

  return changes.map((change) => {
    const id = change.id ?? ''
    const { a, b, ...values } = valuesOf(change)
    const find = <T extends { id: string }>(items: T[]) => items.find((item) => item.id === id)
    switch (change.kind) {
      case 'add-link':
        return `Add link ${ends(id, { a, b })}${listed(values, undefined, LINK_FIGURES)}`
      case 'remove-link':
        return `Remove link ${ends(id, { a, b })}`
      case 'set-link':
        return `Link ${ends(id, { a, b })}${listed(values, links.get(id), LINK_FIGURES)}`
      case 'set-node':
        return `Node ${id}${listed(values, find(topology.nodes), NODE_FIGURES)}`
      case 'add-group':
        return `Add risk group ${id}${listed(members(values), undefined)}`
      case 'set-group':
        return `Risk group ${id}${listed(members(values), members(find(topology.riskGroups)))}`
      case 'remove-group':
        return `Remove risk group ${id}`
      case 'set-sites':
        return `Sites${listed(values, settings)}`
      case 'set-settings':
        return `Settings${listed(values, settings)}`
      case 'scale-demand':
        return `${id ? `Demand of ${id}` : 'All demand'} × ${text(values.factor)} (${signed(100 * Number(values.factor) - 100)}%)`
    }
  })
}
