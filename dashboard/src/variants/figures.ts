/** A number of a link or node that a variant can change. */
export interface Figure {
  name: string
  title: string
  whole?: boolean
  /** What holds while it is empty. */
  otherwise: string
}

export const LINK_FIGURES: Figure[] = [
  { name: 'km', title: 'Length (km)', otherwise: 'By the map' },
  { name: 'cost', title: 'Wavelength price', otherwise: 'Usual' },
  { name: 'installed', title: 'Installed', whole: true, otherwise: '0' },
  { name: 'installedBack', title: 'Installed back', whole: true, otherwise: 'The same' },
  { name: 'max', title: 'Most wavelengths', whole: true, otherwise: 'No limit' },
  { name: 'openingCost', title: 'Building price', otherwise: 'None' },
  { name: 'availability', title: 'Availability (0–1)', otherwise: 'By length' },
]

export const NODE_FIGURES: Figure[] = [
  { name: 'serverCost', title: 'Server price', otherwise: 'Usual' },
  { name: 'installedServers', title: 'Installed servers', whole: true, otherwise: '0' },
  { name: 'maxServers', title: 'Most servers', whole: true, otherwise: 'No limit' },
  { name: 'openingCost', title: 'Opening price', otherwise: 'None' },
  { name: 'availability', title: 'Availability (0–1)', otherwise: '1' },
  { name: 'siteAvailability', title: 'Site availability (0–1)', otherwise: 'Usual' },
]

export const MODULE_FIGURES: Figure[] = [
  { name: 'size', title: 'Size', whole: true, otherwise: '' },
  { name: 'cost', title: 'Price', otherwise: '0' },
  { name: 'installed', title: 'Installed', whole: true, otherwise: '0' },
  { name: 'max', title: 'Most', whole: true, otherwise: 'No limit' },
]

export const figureOf = (item: object | undefined, { name }: Figure) =>
  (item as Record<string, number | null | undefined> | undefined)?.[name] ?? null
