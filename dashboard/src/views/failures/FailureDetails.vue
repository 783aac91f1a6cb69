<script setup lang="ts">
import type { WhatIf } from '@/api/schema'
import { count } from '@/format'
import FailureLink from '@/plans/FailureLink.vue'
import { failureName, parseFailure } from '@/plans/names'
import RouteList from '@/plans/RouteList.vue'
import { useShown } from '@/state/shown'
import DetailHeading from '@/ui/DetailHeading.vue'
import FigureList from '@/ui/FigureList.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import { computed } from 'vue'
import LoadTable from './LoadTable.vue'

const { whatIf } = defineProps<{ whatIf: WhatIf }>()
defineEmits<{ close: [] }>()

const { layout } = useShown()
const impact = computed(() => whatIf.impact)
const failed = computed(() => parseFailure(impact.value.failure))
const short = computed(() => impact.value.missingWavelengths + impact.value.missingServers > 0)
</script>

<template>
  <div class="stack tight">
    <DetailHeading
      :title="`${failureName(impact.failure, layout)} fails`"
      :subtitle="impact.covered ? 'This scenario plans for it' : 'This scenario does not plan for it'"
      @close="$emit('close')"
    />
    <NoticeBox v-if="impact.lost" tone="danger" title="Traffic is lost."
      >No intact backup for {{ count(impact.lost, 'unit') }}.</NoticeBox
    >
    <NoticeBox v-if="short" tone="danger" title="Over capacity.">
      Short of {{ count(impact.missingWavelengths, 'wavelength') }} and {{ count(impact.missingServers, 'server') }}.
    </NoticeBox>
    <NoticeBox v-if="impact.cutOff" tone="warning" title="Cut off."
      >No site can be reached by {{ count(impact.cutOff, 'unit') }}, whatever the plan.</NoticeBox
    >
    <NoticeBox v-if="!impact.lost && !short && !impact.cutOff" tone="good" title="Survived.">
      {{ impact.hit ? 'Every unit is served, within capacity.' : 'No working path uses it.' }}
    </NoticeBox>
    <FigureList
      :figures="{
        'Units hit': impact.hit,
        'Same site': impact.rerouted,
        Relocated: impact.relocated,
        Down: impact.cutOff + impact.lost,
      }"
    />
    <p v-if="failed.kind === 'site'" class="muted">
      Its node still switches traffic. <FailureLink :failure="`node:${failed.id}`">Fail the whole node</FailureLink>
    </p>
  </div>
  <template v-if="impact.hit">
    <div class="stack tight">
      <h3>Where the load rises</h3>
      <LoadTable :what-if="whatIf" />
    </div>
    <div class="stack tight">
      <h3>Affected routes</h3>
      <RouteList :routes="whatIf.routes" />
    </div>
  </template>
</template>
