import type { Settings } from '@/api/networks'
import type { Change, Link, Network, Node, RiskGroup } from '@/api/schema'

/** A network with its settings. */
export interface Original {
  topology: Network
  settings: Settings
}

export type Varied = ReturnType<typeof applyChanges>

const byId = <T extends { id: string }>(items: T[]) => new Map(items.map((item) => [item.id, item]))

/** What a change sets, with null for what it unsets. */
export const valuesOf = ({ set, unset }: Change): Record<string, unknown> => ({
  ...set,
  ...Object.fromEntries((unset ?? []).map((name) => [name, null])),
})

/** A change may name a link's ends, and then means no other link that has its id. */
export function isOf({ id, set }: Change, link: Pick<Link, 'id' | 'a' | 'b'>): boolean {
  return id === link.id && [set?.a, set?.b].every((end) => end == null || end === link.a || end === link.b)
}

/** What the editor shows while the server, which has the last word, is yet to answer. It skips what it cannot apply. */
export function applyChanges({ topology, settings: inherited }: Original, changes: readonly Change[]) {
  const [links, nodes, groups] = [byId(topology.links), byId(topology.nodes), byId(topology.riskGroups)]
  const settings = { ...inherited }
  const factors = new Map<string | undefined, number>()

  for (const change of changes) {
    const id = change.id ?? ''
    const values = valuesOf(change)
    const [link, node, group] = [links.get(id), nodes.get(id), groups.get(id)]
    switch (change.kind) {
      case 'add-link':
        if (!link && nodes.has(values.a as string) && nodes.has(values.b as string))
          links.set(id, { modules: [], ...values, id } as unknown as Link)
        break
      case 'set-link':
        if (link && isOf(change, link)) links.set(id, edited(link, values))
        break
      case 'remove-link':
        if (link && isOf(change, link)) removeLink(id, links, groups)
        break
      case 'set-node':
        if (node) nodes.set(id, { ...node, ...values } as Node)
        break
      case 'add-group':
        if (!group) groups.set(id, { links: [], nodes: [], sites: [], ...values, id })
        break
      case 'set-group':
        if (group) groups.set(id, { ...group, ...values })
        break
      case 'remove-group':
        groups.delete(id)
        break
      case 'set-sites':
        if ((values.sites as string[] | undefined)?.length) settings.k = null
        else if (values.k != null) settings.sites = []
        Object.assign(settings, values)
        break
      case 'set-settings':
        Object.assign(settings, values)
        break
      case 'scale-demand':
        factors.set(id || undefined, (factors.get(id || undefined) ?? 1) * Number(values.factor))
    }
  }
  return { links, nodes, groups, settings, factors }
}

/** `installed` alone holds for both directions, as in a network file. */
const edited = (link: Link, values: Record<string, unknown>): Link => ({
  ...link,
  ...('installed' in values ? { installedBack: null } : {}),
  ...values,
  a: link.a,
  b: link.b,
})

function removeLink(id: string, links: Map<string, Link>, groups: Map<string, RiskGroup>) {
  links.delete(id)
  for (const group of groups.values())
    groups.set(group.id, { ...group, links: group.links.filter((link) => link !== id) })
}
