/** A figure of zero or more, or null where nothing is typed. A comma is refused: it may part decimals or thousands. */
export function readFigure(typed: string, whole = false): { value: number | null; problem?: string } {
  const text = typed.trim()
  if (text === '') return { value: null }
  const value = Number(text)
  if (!/^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text) || !Number.isFinite(value))
    return { value: null, problem: `Not saved: type a number of 0 or more, like ${whole ? '1200' : '1200.5'}.` }
  return whole && !Number.isInteger(value) ? { value: null, problem: 'Not saved: type a whole number.' } : { value }
}
