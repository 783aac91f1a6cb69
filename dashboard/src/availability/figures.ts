import type { NetworkSettings } from '@/api/schema'

const MINUTES_A_YEAR = 525_600
const MOST_DECIMALS = 10

const threeDigits = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 })
const twoDigitsUp = new Intl.NumberFormat('en', { maximumSignificantDigits: 2, roundingMode: 'ceil' })

export const hasTargets = ({ classes }: Partial<NetworkSettings>) =>
  Object.values(classes ?? {}).some((own) => own.availability != null)

/** Whether settings switch availability on, or imply it by a class's target. */
export const asksForAvailability = (settings: Partial<NetworkSettings>) =>
  settings.availability === true || hasTargets(settings)

export const minutesDown = (availability: number) => (1 - availability) * MINUTES_A_YEAR

export const minutes = (value: number) =>
  value >= 100 ? Math.round(value).toLocaleString('en') : threeDigits.format(value)

/** A sampling error as minutes a year, rounded up so that it still holds. */
export const errorMinutes = (error: number) => twoDigitsUp.format(error * MINUTES_A_YEAR)

/** To two digits of what it lacks, and rounded down, as in the exports. */
export function percentUptime(availability: number): string {
  if (availability >= 1) return '100%'
  const digits = Math.min(MOST_DECIMALS, Math.max(3, Math.ceil(-Math.log10(1 - availability) - 1e-6) - 1))
  const options = { minimumFractionDigits: digits, maximumFractionDigits: digits, roundingMode: 'floor' } as const
  return `${Number((100 * availability).toPrecision(14)).toLocaleString('en', options)}%`
}

/** A target, with all the digits that the user gave. */
export const percentStated = (availability: number) => `${Number((100 * availability).toPrecision(14))}%`

interface Bounds {
  low: number
  high: number
}

const range = (from: string, to: string) => (from === to ? from : `${from} to ${to}`)

export const percentRange = ({ low, high }: Bounds) => range(percentUptime(low), percentUptime(high))

export const minutesRange = ({ low, high }: Bounds) => range(minutes(minutesDown(high)), minutes(minutesDown(low)))
