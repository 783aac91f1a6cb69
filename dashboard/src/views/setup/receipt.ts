import type { Repeat, SnapshotReceipt } from '@/api/schema'
import { count, number } from '@/format'

const OUTCOMES: Record<Repeat['outcome'], string> = {
  same: 'sent before and unchanged',
  different: 'ignored for differing from what was sent before',
  uncompared: 'ignored as sent before',
  replaced: 'replaced',
  'raised-only': 'replaced only where higher',
}

/** Whether a repeat's content was ignored, so that replacing could change something. */
export const isIgnored = ({ outcome }: Repeat) => outcome === 'different' || outcome === 'uncompared'

export function summarise({ ids, repeated }: SnapshotReceipt): string {
  if (repeated.length === 0) return `${count(ids.length, 'snapshot')} accepted.`
  const parts = Object.entries(OUTCOMES)
    .map(([outcome, text]) => ({ text, amount: repeated.filter((repeat) => repeat.outcome === outcome).length }))
    .concat({ text: 'new', amount: ids.length - repeated.length })
    .filter(({ amount }) => amount > 0)
  return `${count(ids.length, 'snapshot')}: ${parts.map(({ text, amount }) => `${number(amount)} ${text}`).join(', ')}.`
}

/** The times of the first and last snapshot that were sent, in milliseconds. */
export interface Span {
  from: number
  to: number
}

const HOUR_MS = 3_600_000

/** Of all the files of one drop. Undefined unless they hold several times. */
export function spanOf(receipts: Pick<SnapshotReceipt, 'from' | 'to'>[]): Span | undefined {
  const times = receipts.flatMap(({ from, to }) => (from && to ? [Date.parse(from), Date.parse(to)] : []))
  return new Set(times).size > 1 ? { from: Math.min(...times), to: Math.max(...times) } : undefined
}

/** The whole hours of a window that holds a span. A window counts back from the network's newest snapshot. */
export const hoursToCover = ({ from, to }: Span, newest: string | undefined) =>
  Math.floor((Math.max(to, newest ? Date.parse(newest) : to) - from) / HOUR_MS) + 1
