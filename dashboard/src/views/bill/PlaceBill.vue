<script setup lang="ts">
import type { BillLine, BillOfMaterials } from '@/api/schema'
import { money } from '@/format'
import type { Target } from '@/map/scene'
import { fillText, itemName } from '@/plans/bill'
import { linkName, writeTarget } from '@/plans/names'
import { linesAt } from '@/scenes/fill'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import DetailHeading from '@/ui/DetailHeading.vue'
import FigureList from '@/ui/FigureList.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import { type Column, numeric } from '@/ui/table'
import { computed } from 'vue'

const { bill, place } = defineProps<{ bill: BillOfMaterials; place: Target }>()
defineEmits<{ close: [] }>()

const { view } = useAddress()
const { layout, nameOf } = useShown()
const isLink = computed(() => place.kind === 'link')
const lines = computed(() => linesAt(bill, place))
const fill = computed(() => lines.value.find((line) => line.fill)?.fill)
const candidate = computed(() => bill.candidates.find(({ link }) => isLink.value && link === place.id))

const columns: Column<BillLine>[] = [
  { key: 'item', title: 'Item', value: itemName },
  numeric('installed', 'Installed', ({ installed }) => installed),
  numeric('bought', 'To buy', ({ bought }) => bought),
  numeric('total', 'Total', ({ total }) => total, money),
]
</script>

<template>
  <DetailHeading
    :title="isLink ? linkName(place.id, layout) : place.id"
    :subtitle="`${isLink ? `Link ${place.id}` : 'Node'} · ${nameOf(bill.scenario)}`"
    @close="$emit('close')"
  />
  <NoticeBox
    v-if="candidate"
    :tone="candidate.built ? 'good' : 'info'"
    :title="candidate.built ? 'Worth building.' : 'Not worth building in this plan.'"
    >Opening it costs {{ money(candidate.openingCost) }}.</NoticeBox
  >
  <FigureList
    v-if="fill"
    :figures="{ [`Fill${isLink ? ' of the fuller fibre' : ''}, in the worst failure`]: fillText(fill) }"
  />
  <DataTable label="Items here" :rows="lines" :columns="columns" empty="Nothing to buy here." />
  <RouterLink :to="view('capacity', { select: writeTarget(place) })">What sizes it?</RouterLink>
</template>
