/** A shaken grid over Europe, with five sites and uneven demand. */
export function mesh(columns: number, rows: number) {
  const cells = Array.from({ length: columns * rows }, (_, cell) => cell)
  const name = (cell: number) => `Node ${cell}`
  const link = (a: number, b: number) => ({ a: name(a), b: name(b) })
  const nodeAt = (east: number, north: number) => name(Math.floor(north * rows) * columns + Math.floor(east * columns))
  return {
    network: {
      nodes: cells.map((cell) => ({
        id: name(cell),
        lon: -8 + 1.5 * (cell % columns) + 0.45 * Math.sin(cell ** 2),
        lat: 38 + Math.floor(cell / columns) + 0.3 * Math.cos(cell ** 2),
      })),
      links: cells.flatMap((cell) => [
        ...(cell % columns > 0 ? [link(cell - 1, cell)] : []),
        ...(cell >= columns ? [link(cell - columns, cell)] : []),
      ]),
    },
    sites: [nodeAt(0.2, 0.2), nodeAt(0.8, 0.2), nodeAt(0.5, 0.5), nodeAt(0.2, 0.8), nodeAt(0.8, 0.8)],
    demand: Object.fromEntries(cells.map((cell) => [name(cell), 1 + ((cell * 7) % 40)])),
  }
}
