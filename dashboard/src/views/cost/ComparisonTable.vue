<script setup lang="ts">
import { largest } from '@/collections'
import { bound, gap, number } from '@/format'
import { SCENARIOS } from '@/plans/scenarios'
import { useShown } from '@/state/shown'
import { computed } from 'vue'
import EquipmentCell from './EquipmentCell.vue'
import PercentChange from './PercentChange.vue'

const { round, scenario } = useShown()
const rows = computed(() => round.value.comparison.rows)
</script>

<template>
  <div class="comparison surface">
    <table aria-label="Scenarios">
      <thead>
        <tr>
          <th scope="col">Scenario</th>
          <th scope="col">Cost</th>
          <th scope="col">Wavelengths</th>
          <th scope="col">Servers</th>
          <th scope="col" class="gap" title="How far the cost may lie above the optimum for these sites">Proven gap</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="row in rows" :key="row.scenario" :class="{ chosen: row.scenario === scenario }">
          <th scope="row">
            <label>
              <input v-model="scenario" type="radio" name="scenario" :value="row.scenario" />
              <span>
                <strong>{{ row.title }}</strong>{{ ' ' }}
                <small class="muted"
                  >{{ row.scenario }}{{ SCENARIOS[row.scenario].yardstick ? ' · yardstick' : '' }}</small
                >
              </span>
            </label>
          </th>
          <td class="cost">
            <strong>{{ number(row.cost) }}</strong>{{ ' ' }}
            <span v-if="row.scenario === round.comparison.against" class="badge">reference</span>
            <PercentChange v-else :percent="row.costPercent" />
          </td>
          <td v-for="kind in ['wavelengths', 'servers'] as const" :key="kind" class="equipment">
            <EquipmentCell
              :equipment="row[kind]"
              :most="largest(rows, (other) => other[kind].total)"
              :reference="row.scenario === round.comparison.against"
            />
          </td>
          <td class="gap">
            <span
              v-if="row.gap > round.planning.settings.gap + 1e-9"
              class="badge warning"
              :title="`The solve ended before it reached ${gap(round.planning.settings.gap)}`"
              >above target</span
            >
            {{ gap(row.gap) }} <small class="muted">bound {{ bound(row.lowerBound) }}</small>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
.comparison {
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
.equipment {
  width: 23%;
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
</style>
