import type { Settings } from '@/api/networks'
import type { Change, ChangeKind as Kind, Link, RiskGroup } from '@/api/schema'
import { applyChanges, isOf, type Original, valuesOf } from './apply'
import { same } from './same'

type Values = Record<string, unknown>

/** Gives the next list of changes. It keeps one change for each thing, and none that only repeats the parent. */
export type Edit = (changes: readonly Change[], parent: Original) => Change[]

const SITE_SETTINGS = ['sites', 'k', 'candidates', 'fixedSites']

function change(kind: Kind, id: string | undefined, values: Values = {}): Change {
  const set = Object.fromEntries(Object.entries(values).filter(([, value]) => value != null))
  return { kind, id, set, unset: Object.keys(values).filter((name) => !(name in set)) }
}

const differing = (values: Values, original: object | undefined): Values =>
  Object.fromEntries(Object.entries(values).filter(([name, value]) => !same(value, (original as Values)?.[name])))

/** Puts `next` in the place of the last change that it replaces, or else at the end. */
function replace(changes: readonly Change[], replaced: (change: Change) => boolean, next?: Change): Change[] {
  const place = changes.findLastIndex(replaced)
  const kept = changes.flatMap((old, index) => (index === place ? (next ?? []) : replaced(old) ? [] : old))
  return place < 0 && next ? [...kept, next] : kept
}

const merged = (changes: readonly Change[], values: Values): Values =>
  Object.assign({}, ...changes.map(valuesOf), values)

function revise(kind: Kind, id: string | undefined, values: Values, original: object | undefined) {
  return (changes: readonly Change[]) => {
    const mine = (old: Change) => old.kind === kind && (old.id ?? undefined) === id
    const left = differing(merged(changes.filter(mine), values), original)
    return replace(changes, mine, Object.keys(left).length > 0 ? change(kind, id, left) : undefined)
  }
}

const about = (link: Link, kinds: Kind[]) => (old: Change) => kinds.includes(old.kind) && isOf(old, link)

/** An id that one of the parent's links has is not used again, even if that link is removed. */
export const addLink =
  (a: string, b: string): Edit =>
  (changes, { topology }) => {
    const taken = new Set([...topology.links, ...changes].map(({ id }) => id))
    let id = `${a}-${b}`
    for (let copy = 2; taken.has(id); copy++) id = `${a}-${b}-${copy}`
    return [...changes, change('add-link', id, { a, b })]
  }

export const setLink =
  (link: Link, values: Values): Edit =>
  (changes, { topology }) => {
    const mine = about(link, ['add-link', 'set-link'])
    const all = merged(changes.filter(mine), values)
    if (changes.some(about(link, ['add-link']))) {
      const first = changes.findIndex(about(link, ['add-link']))
      const added = { ...change('add-link', link.id, all), unset: [] }
      return changes.flatMap((old, index) => (index === first ? added : mine(old) ? [] : old))
    }
    const ends = { a: link.a, b: link.b }
    const original = topology.links.find(({ id }) => id === link.id)
    const left = differing({ ...all, ...ends }, original)
    // Left out, it would follow `installed`.
    const { installedBack } = { ...link, ...values }
    if ('installed' in left && installedBack != null) left.installedBack = installedBack
    return replace(
      changes,
      mine,
      Object.keys(left).length > 0 ? change('set-link', link.id, { ...ends, ...left }) : undefined,
    )
  }

export const removeLink =
  (link: Link): Edit =>
  (changes) => {
    const rest = replace(changes, about(link, ['add-link', 'set-link']))
    if (!changes.some(about(link, ['add-link'])))
      return [...rest, change('remove-link', link.id, { a: link.a, b: link.b })]
    return rest.map((old) => {
      const members = old.set?.links as string[] | undefined
      return members ? { ...old, set: { ...old.set, links: members.filter((id) => id !== link.id) } } : old
    })
  }

export const setNode =
  (node: string, values: Values): Edit =>
  (changes, { topology }) =>
    revise(
      'set-node',
      node,
      values,
      topology.nodes.find(({ id }) => id === node),
    )(changes)

const GROUP_KINDS: Kind[] = ['add-group', 'set-group', 'remove-group']

/** Makes a group what is given, or with nothing removes it. It goes last, since it may name a link that was just added. */
export const putGroup =
  (id: string, group?: Omit<RiskGroup, 'id'>): Edit =>
  (changes, parent) => {
    const rest = replace(changes, (old) => old.id === id && GROUP_KINDS.includes(old.kind))
    const original = applyChanges(parent, rest).groups.get(id)
    if (!group) return original ? [...rest, change('remove-group', id)] : rest
    const { links, nodes, sites, availability } = group
    const values = differing({ links, nodes, sites, availability }, original ?? { links: [], nodes: [], sites: [] })
    if (Object.keys(values).length === 0) return rest
    return [...rest, change(original ? 'set-group' : 'add-group', id, values)]
  }

/** With none, the sites are the parent's again. */
export const pinSites =
  (sites: string[]): Edit =>
  (changes, { settings }) => {
    const inherited = sites.length === 0 || same(sites.toSorted(), settings.sites?.toSorted())
    const values = differing({ sites, candidates: [], fixedSites: [] }, settings)
    return replace(
      changes,
      ({ kind }) => kind === 'set-sites',
      inherited ? undefined : change('set-sites', undefined, values),
    )
  }

export const setSettings =
  (wanted: Settings): Edit =>
  (changes, { settings }) => {
    const names = Object.keys({ ...settings, ...wanted }) as (keyof Settings)[]
    const pick = (ofSites: boolean) =>
      differing(
        Object.fromEntries(
          names.filter((name) => SITE_SETTINGS.includes(name) === ofSites).map((name) => [name, wanted[name]]),
        ),
        settings,
      )
    const put = (before: readonly Change[], kind: Kind, values: Values) =>
      replace(
        before,
        (old) => old.kind === kind,
        Object.keys(values).length > 0 ? change(kind, undefined, values) : undefined,
      )
    const sites = pick(true)
    // Either of the two displaces the other by itself.
    if (wanted.sites?.length) delete sites.k
    else if (sites.k != null) delete sites.sites
    return put(put(changes, 'set-sites', sites), 'set-settings', pick(false))
  }

/** The demand of one node, or with none all demand. */
export const scaleDemand = (node: string | undefined, factor: number | null): Edit =>
  revise('scale-demand', node, { factor: factor ?? 1 }, { factor: 1 })

export const drop =
  (unwanted: readonly Change[]): Edit =>
  (changes) =>
    changes.filter((old) => !unwanted.includes(old))
