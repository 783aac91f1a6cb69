import type { Headroom } from '@/api/schema'
import { percentDown, percentUp } from '@/format'

export function verdictOf({ verdict, scenario }: Headroom) {
  const how = scenario === 'unprotected' ? '' : ' with protection'
  const verdicts = {
    carried: { tone: 'good', title: `Carried${how}.` },
    'not-carried': { tone: 'danger', title: `Not carried${how}.` },
    unknown: { tone: 'warning', title: 'Not known.' },
  } as const
  return verdicts[verdict]
}

/** What was found is rounded down and the proven limit up, so that neither claims more than is known. */
export function growthFigures({ verdict, growth, growthLimit }: Headroom): Record<string, string> {
  const figures: Record<string, string> = {}
  if (growth == null && verdict === 'carried') figures['Can grow by'] = 'No limit'
  else if (growth != null && growth >= 0) figures['Can grow by'] = percentDown(growth)
  else if (growth != null) figures['Fits if it shrinks by'] = percentUp(-growth)
  if (growthLimit != null && growthLimit >= 0) figures['Proven limit of growth'] = percentUp(growthLimit)
  else if (growthLimit != null) figures['Must shrink by at least'] = percentDown(-growthLimit)
  return figures
}
