import type { RoundDetails, Scenario } from '@/api/schema'

/** Every scenario in the order of the settings form, each with the colour that it has in all charts. */
export const SCENARIOS: Record<Scenario, { title: string; tone: string; yardstick?: boolean }> = {
  '1L-noreloc': { title: 'Link failure, no relocation', tone: 'series-1' },
  '1L-reloc': { title: 'Link failure, with relocation', tone: 'series-2' },
  '1LS-reloc': { title: 'Link or site failure, with relocation', tone: 'series-3' },
  '1LSN-reloc': { title: 'Link, site or node failure, with relocation', tone: 'series-4' },
  unprotected: { title: 'No protection', tone: 'series-6', yardstick: true },
  '1LS-dedicated': { title: 'Link or site failure, dedicated 1+1', tone: 'series-5', yardstick: true },
}

const PAPER: Scenario[] = ['1L-noreloc', '1L-reloc', '1LS-reloc']

/** Those that differ in a network without sites. */
export const WITHOUT_SITES: Scenario[] = ['unprotected', '1L-reloc', '1LSN-reloc', '1LS-dedicated']

const PLAIN_TITLES: Record<Scenario, string> = {
  '1L-noreloc': 'Link failure',
  '1L-reloc': 'Link failure',
  '1LS-reloc': 'Link failure',
  '1LSN-reloc': 'Link or node failure',
  unprotected: 'No protection',
  '1LS-dedicated': 'Link failure, dedicated 1+1',
}

export const scenarioTitle = (scenario: Scenario, withSites = true) =>
  withSites ? SCENARIOS[scenario].title : PLAIN_TITLES[scenario]

/** The scenario to show is the first of these that is planned. */
export const preferredScenarios = (
  wanted: string | undefined,
  baseline: { scenario: Scenario } | null | undefined,
  withSites: boolean,
) => [wanted, baseline?.scenario, withSites ? '1LS-reloc' : '1L-reloc']

export const hasSites = ({ sites, settings }: RoundDetails) => (sites ? sites.sites.length > 0 : settings.k !== 0)

/** Without sites the codes mean nothing, except to tell apart scenarios that then have one title. */
export const needsCode = (scenario: Scenario, withSites: boolean) => withSites || !WITHOUT_SITES.includes(scenario)

/** What stands in small print under a scenario's title. */
export const captionOf = (scenario: Scenario, withSites: boolean) =>
  [needsCode(scenario, withSites) && scenario, SCENARIOS[scenario].yardstick && 'yardstick'].filter(Boolean).join(' · ')

/** The usual scenarios of one kind of network give way to those of the other. Any other choice stays. */
export function scenariosFor(withSites: boolean, chosen: Scenario[] = []): Scenario[] {
  const [before, after] = withSites ? [WITHOUT_SITES, PAPER] : [PAPER, WITHOUT_SITES]
  return chosen.join() === before.join() ? [...after] : chosen
}
