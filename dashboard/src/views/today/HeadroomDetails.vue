<script setup lang="ts">
import type { Bottleneck, HeadroomAnswer } from '@/api/schema'
import { count, time } from '@/format'
import { capacityOf } from '@/scenes/bottlenecks'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import FigureList from '@/ui/FigureList.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import type { Column } from '@/ui/table'
import { computed } from 'vue'
import { growthFigures, verdictOf } from './verdict'

const { answer } = defineProps<{ answer: HeadroomAnswer; current: boolean }>()

const { here } = useAddress()
const { layout } = useShown()
const verdict = computed(() => verdictOf(answer.headroom))
const built = computed(
  () =>
    ({
      baseline: `the baseline, planned for snapshot ${answer.builtFor}`,
      plan: `the plan in force, made for snapshot ${answer.builtFor}`,
      installed: 'the capacity that the topology lists as installed',
    })[answer.basis],
)

function placeName({ link, node }: Bottleneck): string {
  if (link == null) return `Site ${node}`
  const ends = layout.value.links.get(link)
  return ends ? `${node} → ${ends.a === node ? ends.b : ends.a}` : `${link}, from ${node}`
}

const columns: Column<Bottleneck>[] = [
  {
    key: 'place',
    title: 'Where',
    value: placeName,
    to: ({ link, node }) => here({ select: link == null ? `node:${node}` : `link:${link}` }),
  },
  { key: 'capacity', title: 'Has', value: ({ capacity }) => capacity, text: capacityOf, numeric: true },
]
</script>

<template>
  <div class="stack tight">
    <NoticeBox :tone="verdict.tone" :title="verdict.title">{{ answer.headroom.note }}</NoticeBox>
    <NoticeBox v-if="!current" tone="info">A newer snapshot is not yet checked.</NoticeBox>
    <FigureList :figures="growthFigures(answer.headroom)" />
    <p class="muted">
      The demand is {{ count(answer.units, 'unit') }} at {{ time(answer.time) }}. What counts as built is {{ built }}.
      Growth is the same share of every connection, rounded up to whole units.
    </p>
  </div>
  <div v-if="answer.headroom.bottlenecks.length > 0" class="stack tight">
    <h2>What fills up first</h2>
    <DataTable label="Bottlenecks" :rows="answer.headroom.bottlenecks" :columns="columns" :page-size="10" />
  </div>
</template>
