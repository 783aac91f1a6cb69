<script setup lang="ts">
import type { WhatIf } from '@/api/schema'
import { count } from '@/format'
import ClassFilter from '@/plans/ClassFilter.vue'
import FailureLink from '@/plans/FailureLink.vue'
import { failuresName, parseFailure } from '@/plans/names'
import { reroutedTitle } from '@/plans/paths'
import RouteList from '@/plans/RouteList.vue'
import { useClassFilter } from '@/plans/useClassFilter'
import { useShown } from '@/state/shown'
import DetailHeading from '@/ui/DetailHeading.vue'
import FigureList from '@/ui/FigureList.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import { computed } from 'vue'
import LoadTable from './LoadTable.vue'
import ShortageTable from './ShortageTable.vue'

const { whatIf } = defineProps<{ whatIf: WhatIf }>()
defineEmits<{ close: [] }>()

const { layout, plain, withSites } = useShown()
const { inClass } = useClassFilter()
const routes = computed(() => inClass(whatIf.routes))
const impact = computed(() => whatIf.impact)
const failed = computed(() => parseFailure(impact.value.failure))
const single = computed(() => whatIf.failures.length === 1)
const short = computed(() => impact.value.missingWavelengths + impact.value.missingServers > 0)
const lost = computed(() => impact.value.lost - impact.value.unprotected)

const beyondHelp = computed(() => {
  const units = count(impact.value.cutOff, 'unit')
  if (plain.value) return `No site can be reached by ${units}`
  return `${units} can reach no ${withSites.value ? 'target or site' : 'target'}`
})
const survivors = computed(() => (impact.value.unprotected ? 'Every protected unit' : 'Every unit'))
</script>

<template>
  <div class="stack tight">
    <DetailHeading
      :title="`${failuresName(whatIf.failures, layout)} ${single ? 'fails' : 'fail'}`"
      :subtitle="
        impact.covered
          ? 'This scenario plans for it'
          : single
            ? 'This scenario does not plan for it'
            : 'Scenarios plan for one failure at a time'
      "
      @close="$emit('close')"
    />
    <NoticeBox v-if="lost" tone="danger" title="Traffic is lost."
      >No intact backup for {{ count(lost, 'unit') }}.</NoticeBox
    >
    <NoticeBox v-if="short" tone="danger" title="Over capacity.">
      Short of {{ count(impact.missingWavelengths, 'wavelength')
      }}{{ withSites ? ` and ${count(impact.missingServers, 'server')}` : '' }}, for the
      {{ count(impact.contending, 'unit') }} in contention.
    </NoticeBox>
    <NoticeBox v-if="impact.cutOff" tone="warning" title="Cut off.">{{ beyondHelp }}, whatever the plan.</NoticeBox>
    <NoticeBox v-if="!lost && !short && !impact.cutOff" tone="good" title="Survived.">
      {{ impact.hit ? `${survivors} is served, within capacity.` : 'No working path uses it.' }}
    </NoticeBox>
    <NoticeBox v-if="impact.unprotected" tone="info" title="Down by design.">
      {{ count(impact.unprotected, 'unit') }} in classes without protection.
    </NoticeBox>
    <FigureList
      :figures="{
        'Units hit': impact.hit,
        [reroutedTitle(plain)]: impact.rerouted,
        ...(withSites ? { Relocated: impact.relocated } : {}),
        ...(impact.contending ? { Contending: impact.contending } : {}),
        Down: impact.cutOff + impact.lost,
      }"
    />
    <p v-if="whatIf.note" class="muted">{{ whatIf.note }}</p>
    <p v-if="single && failed.kind === 'site'" class="muted">
      Its node still switches traffic. <FailureLink :failure="`node:${failed.id}`">Fail the whole node</FailureLink>
    </p>
  </div>
  <div v-if="whatIf.shortages.length > 0" class="stack tight">
    <h3>Who contends for spare capacity</h3>
    <ShortageTable :what-if="whatIf" />
  </div>
  <template v-if="impact.hit">
    <div class="stack tight">
      <h3>Where the load rises</h3>
      <LoadTable :what-if="whatIf" />
    </div>
    <div class="stack tight">
      <div class="row apart">
        <h3>Affected routes</h3>
        <ClassFilter />
      </div>
      <RouteList v-if="routes.length > 0" :routes="routes" />
      <p v-else class="muted">None in this class.</p>
    </div>
  </template>
</template>
