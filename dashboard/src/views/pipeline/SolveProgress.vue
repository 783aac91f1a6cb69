<script setup lang="ts">
import type { RoundStatus, SolveStatus } from '@/api/schema'
import LineChart from '@/charts/LineChart.vue'
import type { Chart } from '@/charts/options'
import { bound, gap, number, time } from '@/format'
import { SCENARIOS } from '@/plans/scenarios'
import StateBadge from '@/plans/StateBadge.vue'
import { verdict } from '@/plans/verdicts'
import NoticeBox from '@/ui/NoticeBox.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { computed } from 'vue'

const { round } = defineProps<{ round: RoundStatus }>()

const CAUSES = {
  snapshot: 'a new snapshot',
  settings: 'a change of settings',
  topology: 'a new topology',
  baseline: 'a new baseline',
  replaced: 'a corrected reading',
  late: 'a snapshot that came late',
  lost: 'the loss of the earlier plans',
  edited: 'an edit of the variant',
}

function described(solve: SolveStatus) {
  const steps = [...solve.progress, ...(solve.result ? [solve.result] : [])].sort((a, b) => a.seconds - b.seconds)
  const chart: Chart = {
    xName: 'Seconds',
    yName: 'Cost',
    lines: [
      {
        name: 'Best verified plan',
        tone: SCENARIOS[solve.scenario].tone,
        stepped: true,
        points: steps.map((step) => [step.seconds, step.cost ?? null]),
      },
      // A bound of zero proves nothing yet, and would flatten the rest.
      {
        name: 'Proven bound',
        tone: 'node',
        stepped: true,
        dashed: true,
        format: bound,
        points: steps.map((step) => [step.seconds, step.lowerBound || null]),
      },
    ],
  }
  return { ...solve, chart, now: solve.result ?? steps.at(-1) }
}

const solves = computed(() => round.solves.map(described))
</script>

<template>
  <PanelCard
    title="The newest solve"
    :hint="`Snapshot ${round.snapshot}, started ${time(round.startedAt)} by ${CAUSES[round.cause]}.`"
  >
    <div class="solves">
      <div v-for="solve in solves" :key="solve.scenario" class="stack tight" role="group" :aria-label="solve.title">
        <div class="row">
          <h3>{{ solve.title }}</h3>
          <StateBadge :state="solve.state" />
        </div>
        <NoticeBox v-if="solve.failure" tone="danger" :title="`${verdict(solve.failureKind)}.`">{{
          solve.failure
        }}</NoticeBox>
        <template v-else>
          <p class="muted">
            Cost {{ number(solve.now?.cost) }} · bound {{ bound(solve.now?.lowerBound) }} · gap {{ gap(solve.gap) }} ·
            {{ number(solve.now?.seconds) }} s
          </p>
          <p v-if="solve.result?.stillCarried">The plan in force carries this snapshot too, so nothing was solved.</p>
          <LineChart v-else :label="`Cost and bound over time: ${solve.title}`" :chart="solve.chart" :height="190" />
        </template>
      </div>
    </div>
  </PanelCard>
</template>

<style scoped>
.solves {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(min(100%, max(330px, 30%)), 1fr));
  gap: 20px;
  font-variant-numeric: tabular-nums;
}
</style>
