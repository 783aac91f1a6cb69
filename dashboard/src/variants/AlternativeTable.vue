<script setup lang="ts">
import { minutes } from '@/availability/figures'
import { bound, count, gap, money, number } from '@/format'
import { purchasesText } from '@/plans/purchases'
import { needsCode, scenarioTitle } from '@/plans/scenarios'
import { useAddress } from '@/state/address'
import { computed } from 'vue'
import AlternativeCost from './AlternativeCost.vue'
import type { Comparison } from './useComparison'

const { comparison } = defineProps<{
  comparison: Comparison
  /** Whether newer plans of the variants are on their way. */
  outdated?: boolean
}>()
/** The variant that is on the map, where there is a choice. */
const chosen = defineModel<string>('chosen')

const wanted = useAddress().parameter('scenario')
const scenario = computed({ get: () => comparison.scenario, set: (code) => (wanted.value = code) })
const downtimeText = ({ leastMinutes, mostMinutes }: { leastMinutes: number; mostMinutes: number }) =>
  `${[...new Set([leastMinutes, mostMinutes].map(minutes))].join(' to ')} min`
</script>

<template>
  <div class="comparison surface">
    <label v-if="comparison.scenarios.length > 0" class="scenario inline-label">
      Scenario
      <select v-model="scenario" aria-label="Scenario">
        <option v-for="code in comparison.scenarios" :key="code" :value="code">
          {{ scenarioTitle(code, comparison.withSites) }}{{ needsCode(code, comparison.withSites) ? ` (${code})` : '' }}
        </option>
      </select>
    </label>
    <table aria-label="Alternatives" :aria-busy="outdated">
      <thead>
        <tr>
          <th scope="col">Alternative</th>
          <th scope="col">Cost</th>
          <th scope="col">To buy</th>
          <th scope="col">Exposed</th>
          <th v-if="comparison.downtime" scope="col">Downtime a year</th>
          <th scope="col" class="gap">Proven gap</th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ source, missing, figures, againstBase } in comparison.alternatives"
          :key="source.network"
          :class="{ chosen: source.variant === chosen, outdated: outdated && source.variant }"
        >
          <th scope="row">
            <component :is="chosen && source.variant ? 'label' : 'div'">
              <input
                v-if="chosen && source.variant"
                v-model="chosen"
                type="radio"
                name="mapped"
                :value="source.variant"
              />
              <span>
                <strong>{{ source.variant ? source.title : 'As it is' }}</strong>{{ ' ' }}
                <span v-if="source.variant && source.round != null && (outdated || source.behind)" class="badge info">{{
                  outdated ? 'Before the last edit' : 'Catching up'
                }}</span>
                <small v-if="figures?.sites.length" class="muted sites">Sites: {{ figures.sites.join(', ') }}</small>
              </span>
            </component>
          </th>
          <td v-if="!figures" :colspan="comparison.downtime ? 5 : 4">
            <span v-if="source.round == null" class="badge">No plans yet</span>
            <template v-else-if="missing"><span class="badge danger">No plan</span> {{ missing }}</template>
            <span v-else class="muted">Nothing to compare it with yet</span>
          </td>
          <template v-else>
            <td data-title="Cost"><AlternativeCost :cost="figures.cost" :against="againstBase" /></td>
            <td class="purchases" data-title="To buy">
              {{ purchasesText(figures.buy) }}
              <small v-if="figures.buy.transponders && figures.buy.billTotal !== figures.cost" class="muted"
                >whole bill {{ money(figures.buy.billTotal) }}</small
              >
            </td>
            <td class="figure" data-title="Exposed">
              <span :class="{ danger: figures.exposedUnits > 0 }">{{ number(figures.exposedUnits) }}</span>
              <span v-if="figures.units != null" class="muted"> of {{ count(figures.units, 'unit') }}</span>
            </td>
            <td v-if="comparison.downtime" class="figure" data-title="Downtime a year">
              <template v-if="figures.downtime">{{ downtimeText(figures.downtime) }}</template>
              <span v-else class="badge">{{ comparison.downtime === 'known' ? 'Not known' : 'Not yet known' }}</span>
            </td>
            <td class="gap" data-title="Proven gap">
              {{ gap(figures.gap) }} <small class="muted">bound {{ bound(figures.lowerBound) }}</small>
            </td>
          </template>
        </tr>
      </tbody>
    </table>
    <ul v-if="comparison.downtime" class="caution plain-list muted" aria-label="Notes">
      <li v-for="note in comparison.notes" :key="note">{{ note }}</li>
      <li>Downtime is the mean unit’s, without and with contention for spare capacity.</li>
    </ul>
  </div>
</template>

<style scoped src="@/plans/comparison.css" />
<style scoped>
.scenario {
  padding: 8px 14px 0;
}
.outdated td {
  color: var(--muted);
}
.sites {
  white-space: normal;
}
th {
  overflow-wrap: anywhere;
}
@media (min-width: 981px) {
  .figure {
    white-space: nowrap;
  }
}
@media (max-width: 700px) {
  .purchases {
    grid-column: 1 / -1;
    order: 1;
  }
}
</style>
