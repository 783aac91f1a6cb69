<script setup lang="ts">
import type { CapacityReport } from '@/api/schema'
import { count, number } from '@/format'
import ClassFilter from '@/plans/ClassFilter.vue'
import ExposureList from '@/plans/ExposureList.vue'
import SiteTable from '@/plans/SiteTable.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import { computed } from 'vue'
import SeriesSummary from './SeriesSummary.vue'

const { capacity } = defineProps<{ capacity: CapacityReport }>()

const { view } = useAddress()
const { connections, duplex, hasBill, nameOf, plain, round, traitsOf, withSites } = useShown()
const summary = computed(() => round.value.comparison.rows.find((row) => row.scenario === capacity.scenario))
const traits = computed(() => traitsOf(capacity.scenario))

const ending = computed(
  () => round.value.overview.endings.find(({ scenario }) => scenario === capacity.scenario)?.ending,
)
const extent = computed(() =>
  plain.value
    ? `from ${count(connections.value.length, 'source')}`
    : `on ${count(connections.value.length, duplex.value ? 'duplex connection' : 'connection')}`,
)
const unexposed = computed(() => {
  if (plain.value) return 'cuts a source off from every site that it may use'
  return withSites.value ? 'cuts a protected connection off' : 'parts the two ends of a protected connection'
})
const basis = computed(() => {
  const { planFor, windowHours, percentile, headroom } = round.value.planning.settings
  const over = `over ${count(windowHours, 'hour')}`
  const bases = {
    latest: 'as in this snapshot',
    peak: `each at its peak ${over}`,
    all: `at their peaks. The plan carries ${count(traits.value?.series?.moments ?? 0, 'moment')} ${over}`,
    percentile: `each at percentile ${number(percentile)} ${over}`,
  }
  return bases[planFor] + (headroom ? `, with ${number(100 * headroom)}% headroom` : '')
})
</script>

<template>
  <div>
    <div class="row apart">
      <h2>Demand</h2>
      <RouterLink v-if="!plain" :to="view('demand')">See the matrix</RouterLink>
    </div>
    <p>{{ count(round.planning.totalDemand, 'unit') }} {{ extent }}, {{ basis }}.</p>
  </div>
  <SeriesSummary v-if="summary && traits?.series" :series="traits.series" :cost="summary.cost" />
  <div v-if="hasBill">
    <div class="row apart">
      <h2>Equipment</h2>
      <RouterLink :to="view('bill')">See the bill</RouterLink>
    </div>
    <p v-if="traits?.design">
      The cost includes {{ count(traits.design.modules, 'module')
      }}{{
        traits.design.candidates
          ? ` and ${number(traits.design.newLinks)} of ${count(traits.design.candidates, 'candidate link')}`
          : ''
      }}.
    </p>
    <p v-if="round.planning.settings.transponderCost != null">Transponders come on top of the cost.</p>
  </div>
  <div v-if="withSites">
    <div class="row apart">
      <h2>Sites</h2>
      <RouterLink :to="view('sites')">Why these?</RouterLink>
    </div>
    <SiteTable :sites="capacity.sites" />
  </div>
  <div v-if="round.overview.shortfall">
    <div class="row apart">
      <h2>Against the baseline</h2>
      <RouterLink :to="view('history')">What changed?</RouterLink>
    </div>
    <p>
      To add under {{ nameOf(round.overview.shortfall.scenario) }}:
      {{ count(round.overview.shortfall.wavelengths, 'wavelength')
      }}{{ withSites ? ` and ${count(round.overview.shortfall.servers, 'server')}` : '' }}.
    </p>
  </div>
  <div class="stack tight">
    <div class="row apart">
      <h2>Exposure</h2>
      <ClassFilter v-if="capacity.remedies.length > 0" />
    </div>
    <p v-if="capacity.ties" class="muted">{{ capacity.ties }}</p>
    <ExposureList v-if="capacity.remedies.length > 0" :remedies="capacity.remedies" />
    <p v-else-if="capacity.scenario === 'unprotected'">
      This yardstick has no backups: any failure on a path takes its units down.
    </p>
    <p v-else>No failure in this scenario {{ unexposed }}.</p>
  </div>
  <div v-if="ending && (ending.reason !== 'gap-met' || ending.libraryFailed)">
    <h2>{{ ending.reason === 'still-carried' ? 'No new solve' : 'Why the solve ended' }}</h2>
    <p>{{ ending.note }}</p>
  </div>
  <small v-if="summary" class="muted"
    >Verified under every failure of its scenario. Solver: {{ summary.solver }}, {{ number(summary.seconds) }} s.</small
  >
</template>
