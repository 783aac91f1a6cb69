<script setup lang="ts">
import DowntimeSubject from '@/availability/DowntimeSubject.vue'
import type { Downtime } from '@/availability/useDowntime'
import { largest } from '@/collections'
import { bound, gap, number, signedPercent } from '@/format'
import { captionOf } from '@/plans/scenarios'
import { verdict } from '@/plans/verdicts'
import { useShown } from '@/state/shown'
import { computed } from 'vue'
import DowntimeCell from './DowntimeCell.vue'
import EquipmentCell from './EquipmentCell.vue'
import PercentChange from './PercentChange.vue'
import SavingNotes from './SavingNotes.vue'

const { downtime } = defineProps<{ downtime?: Downtime }>()

const KINDS = { wavelengths: 'Wavelengths', servers: 'Servers' }

const { nameOf, round, scenario, titleOf, withSites } = useShown()
const kinds = computed(() => (withSites.value ? (['wavelengths', 'servers'] as const) : (['wavelengths'] as const)))
const rows = computed(() => round.value.comparison.rows)
/** Every scenario that was asked for, with or without a plan. */
const lines = computed(() =>
  round.value.planning.settings.scenarios.map((code) => ({
    code,
    row: rows.value.find((planned) => planned.scenario === code),
    failure: round.value.overview.failures.find((failed) => failed.scenario === code),
  })),
)
const figures = computed(() => downtime?.plans.find((plan) => plan.figures)?.figures)
const sampled = computed(() => downtime?.plans.some((plan) => plan.figures?.error))
const openPairs = computed(() =>
  rows.value.flatMap((row, index) =>
    rows.value
      .slice(index + 1)
      .filter((later) => row.notEstablishedAgainst.includes(later.scenario))
      .map((later) => `${nameOf(row.scenario)} and ${nameOf(later.scenario)}`),
  ),
)
</script>

<template>
  <div class="comparison surface">
    <table aria-label="Scenarios" :style="{ '--equipment': `${(downtime ? 36 : 46) / kinds.length}%` }">
      <thead>
        <tr>
          <th scope="col">Scenario</th>
          <th scope="col">Cost</th>
          <th v-if="downtime" scope="col">Downtime a year</th>
          <th v-for="kind in kinds" :key="kind" scope="col">{{ KINDS[kind] }}</th>
          <th
            scope="col"
            class="gap"
            :title="`How far the cost may lie above the optimum${withSites ? ' for these sites' : ''}`"
          >
            Proven gap
          </th>
        </tr>
      </thead>
      <tbody>
        <template v-for="{ code, row, failure } in lines" :key="code">
          <tr v-if="!row">
            <th scope="row" class="unplanned">
              <strong>{{ titleOf(code) }}</strong>{{ ' ' }}<small class="muted">{{ captionOf(code, withSites) }}</small>
            </th>
            <td :colspan="kinds.length + (downtime ? 3 : 2)">
              <span v-if="failure" class="badge danger">{{ verdict(failure.kind) }}</span>
              <span v-else class="badge">{{ round.overview.state === 'planning' ? 'Planning…' : 'Not finished' }}</span>
            </td>
          </tr>
          <tr v-else :class="{ chosen: code === scenario }">
            <th scope="row">
              <label>
                <input v-model="scenario" type="radio" name="scenario" :value="row.scenario" />
                <span>
                  <strong>{{ row.title }}</strong>{{ ' ' }}
                  <small class="muted">{{ captionOf(code, withSites) }}</small>
                </span>
              </label>
            </th>
            <td class="cost" data-title="Cost">
              <strong>{{ number(row.cost) }}</strong>{{ ' ' }}
              <span v-if="row.scenario === round.comparison.against" class="badge">reference</span>
              <template v-else-if="row.notEstablishedAgainst.includes(round.comparison.against)">
                <span class="badge">{{ signedPercent(row.costPercent) }}</span>{{ ' '
                }}<small class="muted">not established</small>
              </template>
              <PercentChange v-else :percent="row.costPercent" />
              <SavingNotes :scenario="code" :cost="row.cost" />
            </td>
            <td v-if="downtime" class="downtime" data-title="Downtime a year">
              <DowntimeCell :plan="downtime.of(code)" />
            </td>
            <td v-for="kind in kinds" :key="kind" class="equipment" :data-title="KINDS[kind]">
              <EquipmentCell
                :equipment="row[kind]"
                :most="largest(rows, (other) => other[kind].total)"
                :reference="row.scenario === round.comparison.against"
              />
            </td>
            <td class="gap" data-title="Proven gap">
              <span
                v-if="row.gap > round.planning.settings.gap + 1e-9"
                class="badge warning"
                :title="`The solve ended before it reached ${gap(round.planning.settings.gap)}`"
                >above target</span
              >
              {{ gap(row.gap) }} <small class="muted">bound {{ bound(row.lowerBound) }}</small>
            </td>
          </tr>
        </template>
      </tbody>
    </table>
    <p v-if="openPairs.length > 0" class="caution muted">
      The difference in cost is within the gaps, and so not established, between {{ openPairs.join('; ') }}.
    </p>
    <p v-if="downtime" class="caution muted">
      <DowntimeSubject :downtime="downtime" />
      <template v-if="figures">
        It is the mean unit’s, without and with contention for spare capacity{{
          sampled ? '; ± is the sampling error of the latter' : ''
        }}.
        {{ figures.assumptions.join(' ') }}
      </template>
    </p>
  </div>
</template>

<style scoped src="@/plans/comparison.css" />
