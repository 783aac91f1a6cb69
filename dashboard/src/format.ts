const decimal = new Intl.NumberFormat('en', { maximumFractionDigits: 1 })
const fine = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })
const decimalDown = new Intl.NumberFormat('en', { maximumFractionDigits: 1, roundingMode: 'floor' })
const fineDown = new Intl.NumberFormat('en', { maximumSignificantDigits: 3, roundingMode: 'floor' })
const cents = new Intl.NumberFormat('en', {
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
  trailingZeroDisplay: 'stripIfInteger',
})
const clock = new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'long' })
const ABSENT = '–'

export function number(value: number | null | undefined): string {
  if (value == null) return ABSENT
  // Adding zero turns minus zero into zero.
  return (Math.abs(value) < 10 ? fine : decimal).format(value + 0)
}

/** A price as a bill gives it: to the cent, or below a tenth to three digits. */
export function money(value: number | null | undefined): string {
  return value == null || Math.abs(value) < 0.1 ? number(value) : cents.format(value)
}

export function signed(value: number | null | undefined): string {
  if (!value) return number(value)
  return (value > 0 ? '+' : '−') + number(Math.abs(value))
}

export function signedPercent(percent: number | null | undefined): string {
  return percent == null ? ABSENT : `${signed(Math.round(percent * 10) / 10)}%`
}

/** Rounds up, so that the page never claims a tighter proof than the solver gave. */
export function gap(fraction: number | null | undefined): string {
  return fraction == null ? ABSENT : `${Math.max(0, Math.ceil(fraction * 10_000 - 1e-6)) / 100}%`
}

/** A fraction as a percentage with one decimal, for a figure that must not be overstated. */
export function percentDown(fraction: number | null | undefined): string {
  return fraction == null ? ABSENT : `${number(Math.floor(fraction * 1000 + 1e-6) / 10)}%`
}

/** The same, for one that must not be understated. */
export function percentUp(fraction: number): string {
  return `${number(Math.ceil(fraction * 1000 - 1e-6) / 10)}%`
}

/** Rounds down, so that the page never claims a higher bound than was proven. */
export function bound(value: number | null | undefined): string {
  if (value == null) return ABSENT
  // Without its floating-point dust, a bound that meets a whole cost shows as that cost.
  return (Math.abs(value) < 10 ? fineDown : decimalDown).format(Number(value.toPrecision(15)) + 0)
}

export function count(value: number, noun: string): string {
  return `${number(value)} ${noun}${value === 1 ? '' : 's'}`
}

export function time(instant: string | null | undefined): string {
  return instant ? clock.format(new Date(instant)) : ABSENT
}
