export type Coordinate = number | null | undefined

/** As much of a network as the map needs. */
export interface Topology {
  nodes: { id: string; lon?: Coordinate; lat?: Coordinate; x?: Coordinate; y?: Coordinate }[]
  links: { id: string; a: string; b: string; openingCost?: number | null }[]
}
