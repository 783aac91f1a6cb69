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

<style scoped>
.comparison {
  position: relative;
  flex: none;
  overflow-x: auto;
}
table {
  width: 100%;
  border-collapse: collapse;
  font-variant-numeric: tabular-nums;
}
th,
td {
  padding: 6px 14px;
  text-align: left;
}
thead th {
  color: var(--muted);
  font-size: 12px;
  font-weight: 560;
}
tbody tr {
  border-top: 1px solid var(--border);
}
.chosen {
  background: color-mix(in srgb, var(--accent-wash) 55%, var(--surface));
}
label {
  display: flex;
  gap: 10px;
  align-items: center;
  font-variant-numeric: normal;
  cursor: pointer;
}
small {
  display: block;
  font-weight: 400;
  white-space: nowrap;
}
.cost strong {
  margin-right: 4px;
  font-size: 19px;
  letter-spacing: -0.02em;
}
.unplanned {
  padding-left: 40px;
}
.caution {
  padding: 6px 14px;
  border-top: 1px solid var(--border);
  font-size: 13px;
}
.equipment {
  width: var(--equipment);
}
.gap {
  text-align: right;
}
@media (max-width: 980px) {
  th,
  td {
    padding-inline: 9px;
  }
}
/* Each scenario becomes a card, whose cells carry their own titles. */
@media (max-width: 700px) {
  thead {
    position: absolute;
    width: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  tbody tr {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    padding: 4px;
  }
  tbody tr:first-child {
    border-top: 0;
  }
  tbody th,
  td[colspan] {
    grid-column: 1 / -1;
  }
  td[data-title]::before {
    content: attr(data-title) / '';
    display: block;
    color: var(--muted);
    font-size: 12px;
  }
  small {
    white-space: normal;
  }
  .equipment {
    order: 1;
    width: auto;
  }
  .downtime ~ .gap {
    order: 2;
  }
  .gap {
    text-align: left;
  }
  .unplanned {
    padding-left: 9px;
  }
}
</style>
