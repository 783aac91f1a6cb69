import type { Scenario } from '@/api/schema'

/** Every scenario in the order of the settings form, each with the colour that it has in all charts. */
export const SCENARIOS: Record<Scenario, { title: string; tone: string; yardstick?: boolean }> = {
  '1L-noreloc': { title: 'Link failure, no relocation', tone: 'series-1' },
  '1L-reloc': { title: 'Link failure, with relocation', tone: 'series-2' },
  '1LS-reloc': { title: 'Link or site failure, with relocation', tone: 'series-3' },
  '1LSN-reloc': { title: 'Link, site or node failure, with relocation', tone: 'series-4' },
  unprotected: { title: 'No protection', tone: 'series-6', yardstick: true },
  '1LS-dedicated': { title: 'Link or site failure, dedicated 1+1', tone: 'series-5', yardstick: true },
}

export const scenarioTitle = (scenario: Scenario) => SCENARIOS[scenario].title
