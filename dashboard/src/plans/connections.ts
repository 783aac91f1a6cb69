import type { ConnectionDemand, RoundDetails } from '@/api/schema'
import { groupBy } from '@/collections'

/** Without a target it is anycast demand. */
export interface Connection {
  source: string
  target?: string | null
  class?: string | null
}

export const endsOf = ({ source, target }: Connection) => (target == null ? [source] : [source, target])

export const isPlain = (connection: Connection) => connection.target == null && connection.class == null

export const endsName = (connection: Connection, duplex: boolean) => endsOf(connection).join(duplex ? ' ↔ ' : ' → ')

export const connectionName = (connection: Connection, duplex: boolean) =>
  endsName(connection, duplex) + (connection.class == null ? '' : ` (${connection.class})`)

/** Equal for connections between the same ends, whatever their classes. Under duplex, from either end. */
export const endsKey = (connection: Connection, duplex: boolean) =>
  JSON.stringify(duplex ? endsOf(connection).sort() : endsOf(connection))

export const connectionKey = (connection: Connection, duplex: boolean) =>
  endsKey(connection, duplex) + JSON.stringify(connection.class ?? null)

/** The nodes at which its units enter: under duplex, both ends. */
export const entriesOf = (connection: Connection, duplex: boolean) =>
  duplex ? endsOf(connection) : [connection.source]

/** All that a round planned for, or one moment holds. Under duplex, two opposite connections are one already. */
export const carried = ({
  demand,
  connections = [],
}: Pick<RoundDetails, 'demand' | 'connections'>): ConnectionDemand[] => [
  ...Object.entries(demand).map(([source, units]) => ({ source, units })),
  ...connections,
]

export function unitsByNode(connections: ConnectionDemand[], duplex: boolean): Map<string, number> {
  const units = new Map<string, number>()
  for (const connection of connections)
    for (const node of entriesOf(connection, duplex)) units.set(node, (units.get(node) ?? 0) + connection.units)
  return units
}

/**
 * The nodes to flag for connections that one failure parts. A node on a spur has a connection with every other, so
 * of each two ends only the one that loses more connections is flagged, or both where they lose as many.
 */
export function partedNodes(parted: Connection[]): string[] {
  const losses = groupBy(parted.flatMap(endsOf), (node) => node)
  const lossAt = (node: string) => losses.get(node)?.length ?? 0
  const worse = (ends: string[]) => ends.filter((node) => ends.every((other) => lossAt(node) >= lossAt(other)))
  return [...new Set(parted.map(endsOf).flatMap(worse))]
}
