/** The name of a colour among the design tokens. */
export type Tone =
  'working' | 'added' | 'spare' | 'relocated' | 'suggested' | 'failed' | 'capacity' | 'load' | 'idle' | 'node' | 'text'

export interface Target {
  kind: 'link' | 'node'
  id: string
}

/** A band along a link. Sizes in a scene are pixels on a roomy map; a crowded one draws them smaller. */
export interface Band {
  link: string
  tone: Tone
  width: number
  dashed?: boolean
  /** The end that traffic leaves: the band gets an arrow. */
  from?: string
  /** How far to the right of the link's centre line it runs, seen from `from` or else from the link's first end. */
  shift?: number
}

export interface Marker {
  node: string
  shape: 'source' | 'site'
  /** Drawn in order, so the largest comes first. */
  layers: { tone: Tone; radius: number }[]
  ring?: Tone
  exposed?: boolean
  /** Stands below the node's name. */
  note?: string
}

export interface LegendEntry {
  symbol: 'band' | 'dashed' | 'source' | 'site' | 'exposed' | 'cross'
  tone: Tone
  text: string
}

/** Everything that a map shows besides the bare topology. */
export interface Scene {
  bands: Band[]
  markers: Marker[]
  linkLabels: { link: string; text: string }[]
  crossed: Target[]
  newLinks: { from: string; to: string }[]
  legend: LegendEntry[]
  /** What the widest band stands for. */
  scale?: string
  /** The lines of a tooltip, after its title. */
  describe(target: Target): string[]
}

const WIDEST_BAND = 15

export const emptyScene = (): Scene => ({
  bands: [],
  markers: [],
  linkLabels: [],
  crossed: [],
  newLinks: [],
  legend: [],
  describe: () => [],
})

export const bandWidth = (value: number, most: number) =>
  value > 0 ? Math.max(1.6, (WIDEST_BAND * value) / Math.max(most, value)) : 0

/** Area grows with the value. */
export const radius = (value: number, most: number, largest: number) =>
  largest * Math.sqrt(value / Math.max(most, value, 1))
