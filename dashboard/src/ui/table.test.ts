import { expect, test } from 'vitest'
import { type Column, numeric, searched, sorted } from './table'

const rows = [
  { name: 'R10', km: 9 },
  { name: 'Zürich West', km: null },
  { name: 'R2', km: 100 },
]
const columns: Column<(typeof rows)[number]>[] = [
  { key: 'name', title: 'Name', value: (row) => row.name },
  numeric('km', 'km', (row) => row.km),
]
const names = (found: typeof rows) => found.map((row) => row.name)

test('sorts numbers in names by value, and empty cells last in both directions', () => {
  expect(names(sorted(rows, columns, 'name'))).toEqual(['R2', 'R10', 'Zürich West'])
  expect(names(sorted(rows, columns, 'km'))).toEqual(['R10', 'R2', 'Zürich West'])
  expect(names(sorted(rows, columns, '-km'))).toEqual(['R2', 'R10', 'Zürich West'])
})

test('searches words in any order, case and accents, and leaves figures out', () => {
  expect(names(searched(rows, columns, 'west ZURICH'))).toEqual(['Zürich West'])
  expect(names(searched(rows, columns, '10'))).toEqual(['R10'])
})
