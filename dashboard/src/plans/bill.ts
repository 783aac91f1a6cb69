import type { BillLine, Fill, LineKind } from '@/api/schema'
import { groupBy, sum } from '@/collections'
import { number, percentDown } from '@/format'

const KINDS: Record<LineKind, string> = {
  'new-link': 'New link',
  'link-module': 'Link module',
  wavelengths: 'Wavelengths',
  'site-opening': 'Site opening',
  'site-module': 'Site module',
  servers: 'Servers',
  transponders: 'Transponders',
}

export const itemName = ({ kind, module, size }: BillLine) =>
  module == null ? KINDS[kind] : `${KINDS[kind]} “${module}” of ${number(size)}`

export const fillText = ({ load, room, share }: Fill) => `${percentDown(share)}: ${number(load)} of ${number(room)}`

export const priceUse = (optimised: boolean) => (optimised ? 'Optimised' : 'Only added up')

/** One row for each kind of item, and for each module. */
export const totalsOf = (lines: BillLine[]) =>
  [...groupBy(lines, itemName)].map(([item, same]) => ({
    item,
    bought: sum(same, (line) => line.bought),
    total: sum(same, (line) => line.total),
    optimised: same.every((line) => line.optimised),
  }))
