import type { CapacityReport, FailureImpact, FibreReport, Remedy, SiteReport, TracedRoute } from '@/api/schema'
import { number } from '@/format'
import { routesOf } from '@/plans/addresses'
import type { Connection } from '@/plans/connections'
import { failureName } from '@/plans/names'
import { pathText, reroutedTitle } from '@/plans/paths'
import type { Address } from '@/state/address'
import type { Shown } from '@/state/shown'
import { type Column, numeric } from '@/ui/table'

type Sized = FibreReport | SiteReport

export const purchases = ({ sites, fibres }: CapacityReport): Sized[] =>
  [...sites, ...fibres].filter(({ buy, cost }) => buy > 0 || cost > 0)

/** The source, and the target and class where any demand has one. */
export function connectionColumns({ classes, connections }: Shown, view: Address['view']): Column<Connection>[] {
  const to = (row: Connection) => routesOf(row, view)
  const target: Column<Connection> = { key: 'target', title: 'Target', value: (row) => row.target ?? 'Any site', to }
  const named: Column<Connection> = { key: 'class', title: 'Class', value: (row) => row.class }
  return [
    { key: 'source', title: 'Source', value: (row) => row.source, to },
    ...(connections.value.some((row) => row.target != null) ? [target] : []),
    ...(classes.value.length > 0 ? [named] : []),
  ]
}

export function columnsOf(capacity: CapacityReport | undefined, shown: Shown, view: Address['view']) {
  const layout = shown.layout.value
  const ifSites = (column: Column<FailureImpact>) => (shown.withSites.value ? [column] : [])
  const byDesign = Object.values(shown.round.value.planning.settings.classes ?? {}).some(
    ({ protection }) => protection === 'none',
  )
  const all = [...(capacity?.fibres ?? []), ...(capacity?.sites ?? [])]
  const onMap = (select: string) => view('capacity', { select })
  const failing = (failure: string | undefined, moment?: string | null) =>
    failure ? view('failures', { failure, ...(moment ? { moment } : {}) }) : undefined
  const place = (row: Sized) => onMap('site' in row ? `node:${row.site}` : `link:${row.link}`)

  const connection = connectionColumns(shown, view)
  const linkId: Column<Sized> = { key: 'link', title: 'Link', value: (row) => ('link' in row ? row.link : undefined) }
  const total = numeric<Sized>('total', 'Total', (row) => row.total)
  const installed = numeric<Sized>('installed', 'Installed', (row) => row.installed)
  const buy = numeric<Sized>('buy', 'To buy', (row) => row.buy)
  const worst = (rank: number, title: string): Column<Sized> => ({
    key: `worst${rank + 1}`,
    title,
    value({ worstFailures }) {
      const found = worstFailures[rank]
      return found && `${failureName(found.failure, layout)}: ${number(found.load)}`
    },
    to: (row) => failing(row.worstFailures[rank]?.failure, row.worstFailures[rank]?.moment),
  })
  const sizes: Column<Sized>[] = [
    numeric('working', 'Working', (row) => row.working),
    numeric('spare', 'Spare', (row) => row.spare),
    total,
    ...(all.some((row) => row.installed > 0) ? [installed, buy] : []),
    ...(all.some((row) => row.max != null) ? [numeric<Sized>('max', 'Maximum', (row) => row.max)] : []),
    worst(0, 'Worst failure: load'),
    worst(1, 'Second'),
    worst(2, 'Third'),
  ]

  return {
    fibres: [
      { key: 'fibre', title: 'Fibre (wavelengths)', value: (row) => `${row.from} → ${row.to}`, to: place },
      linkId,
      numeric('km', 'km', (row) => row.km && Math.round(row.km)),
      ...sizes,
    ] satisfies Column<FibreReport>[],
    sites: [
      { key: 'site', title: 'Site (servers)', value: (row) => row.site, to: place },
      ...sizes,
    ] satisfies Column<SiteReport>[],
    purchases: [
      {
        key: 'item',
        title: 'Item',
        value: (row) => ('site' in row ? `Servers at ${row.site}` : `Wavelengths ${row.from} → ${row.to}`),
        to: place,
      },
      linkId,
      total,
      installed,
      buy,
      numeric('cost', 'Cost', (row) => row.cost),
    ] satisfies Column<Sized>[],
    routes: [
      ...connection,
      numeric('units', 'Units', (row) => row.count),
      ...(['working', 'backup'] as const).flatMap((path): Column<TracedRoute>[] => [
        { key: path, title: path === 'working' ? 'Working path' : 'Backup path', value: (row) => pathText(row[path]) },
        numeric(`${path}-km`, 'km', (row) => row[path]?.km),
        numeric(`${path}-ms`, 'ms', (row) => row[path]?.ms),
      ]),
    ] satisfies Column<TracedRoute>[],
    failures: [
      {
        key: 'failure',
        title: 'Failure',
        value: (row) => failureName(row.failure, layout),
        to: (row) => failing(row.failure),
      },
      { key: 'covered', title: 'Planned for', value: (row) => (row.covered ? 'Yes' : 'No') },
      numeric('hit', 'Units hit', (row) => row.hit),
      numeric('rerouted', reroutedTitle(shown.plain.value), (row) => row.rerouted),
      ...ifSites(numeric('relocated', 'Relocated', (row) => row.relocated)),
      numeric('contending', 'Contending', (row) => row.contending),
      numeric('cut-off', 'Cut off', (row) => row.cutOff),
      numeric('lost', 'Lost', (row) => row.lost - row.unprotected),
      ...(byDesign ? [numeric<FailureImpact>('by-design', 'Down by design', (row) => row.unprotected)] : []),
      numeric('wavelengths', 'Wavelengths short', (row) => row.missingWavelengths),
      ...ifSites(numeric('servers', 'Servers short', (row) => row.missingServers)),
    ] satisfies Column<FailureImpact>[],
    exposure: [
      ...connection,
      numeric('units', 'Units at risk', (row) => row.units),
      {
        key: 'cause',
        title: 'Cut off by',
        value: (row) => row.failures.map((failure) => failureName(failure, layout)).join('; '),
        to: (row) => failing(row.failures[0]),
      },
      {
        key: 'fix',
        title: 'Shortest new link that ends it',
        value: ({ from, to }) => (from ? `${from} – ${to}` : 'No single link would'),
      },
      numeric('km', 'km', (row) => row.km),
    ] satisfies Column<Remedy>[],
  }
}
