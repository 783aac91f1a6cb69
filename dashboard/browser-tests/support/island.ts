import type { Product } from './product'

export const TAG = '<img src=x onerror=alert(1)>'

/** A ring with a chord, a duct that two links share, and a spur to a node that is named like an HTML tag. */
export const ISLAND = {
  name: '<b>island</b>',
  nodes: [
    { id: 'Lyon', lon: 4.84, lat: 45.76 },
    { id: 'Milan', lon: 9.19, lat: 45.46 },
    { id: 'Rome', lon: 12.5, lat: 41.9 },
    { id: 'Cagliari', lon: 9.11, lat: 39.22 },
    { id: 'Marseille', lon: 5.37, lat: 43.3 },
    { id: TAG, lon: 14.51, lat: 35.9 },
  ],
  links: [
    { id: 'L1', a: 'Lyon', b: 'Milan' },
    { id: 'L2', a: 'Milan', b: 'Rome' },
    { id: 'L3', a: 'Rome', b: 'Cagliari' },
    { id: 'L4', a: 'Cagliari', b: 'Marseille' },
    { id: 'L5', a: 'Marseille', b: 'Lyon' },
    { id: 'L6', a: 'Marseille', b: 'Milan' },
    { id: 'sea/7?#', a: 'Rome', b: TAG },
  ],
  riskGroups: [{ id: 'alps', links: ['L1', 'L6'], nodes: [], sites: [] }],
}

const DEMAND = { Lyon: 4, Milan: 6, Rome: 5, Cagliari: 3, Marseille: 4, [TAG]: 2 }

/** Makes a copy of the island network under this id, and plans its first snapshot. */
export async function planIsland(product: Product, id: string, settings: object = {}) {
  await product.ingest('PUT', id, ISLAND)
  await product.ingest('PUT', `${id}/settings`, { sites: ['Lyon', 'Rome'], ...settings })
  return product.plan(id, { id: 'first', time: '2026-01-05T08:00:00Z', demand: DEMAND })
}

export const busier = (id: string, hour: number, milan: number) => ({
  id,
  time: `2026-01-05T${hour}:00:00Z`,
  demand: { ...DEMAND, Milan: milan },
})
