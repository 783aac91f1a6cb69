<script setup lang="ts">
import { download } from '@/api/plans'
import { hasTargets } from '@/availability/figures'
import MomentChooser from '@/moments/MomentChooser.vue'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import AppIcon from '@/ui/AppIcon.vue'
import QueryState from '@/ui/QueryState.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { useMutation } from '@tanstack/vue-query'
import { onClickOutside } from '@vueuse/core'
import { computed, ref, useTemplateRef } from 'vue'

const { hasBill, layout, moments, plan, round, withAvailability, withSites } = useShown()
const wantedMoment = useAddress().parameter('moment')

const EXTENTS = { all: 'All moments', one: 'One moment' }

const FILES: { title: string; format: string; table?: string }[] = [
  { title: 'Printable report', format: 'html' },
  { title: 'Workbook with all tables', format: 'xlsx' },
  { title: 'Whole plans', format: 'json' },
  { title: 'Map layers', format: 'geojson' },
  { title: 'Comparison', format: 'csv', table: 'comparison' },
  { title: 'Capacity per link', format: 'csv', table: 'links' },
  { title: 'Capacity per site', format: 'csv', table: 'sites' },
  { title: 'Routes', format: 'csv', table: 'routes' },
  { title: 'Worst failures', format: 'csv', table: 'failures' },
  { title: 'Exposure', format: 'csv', table: 'exposure' },
  { title: 'Estimates', format: 'csv', table: 'estimates' },
  { title: 'Saving against the peaks', format: 'csv', table: 'series' },
  { title: 'Moments', format: 'csv', table: 'moments' },
  { title: 'Sizing moments', format: 'csv', table: 'sizing' },
  { title: 'Bill of materials', format: 'csv', table: 'bill' },
  { title: 'Totals of the bill', format: 'csv', table: 'totals' },
  { title: 'Candidate links', format: 'csv', table: 'candidates' },
  { title: 'Availability', format: 'csv', table: 'availability' },
  { title: 'Causes of downtime', format: 'csv', table: 'causes' },
  { title: 'Assumed failure rates', format: 'csv', table: 'assumptions' },
  { title: 'Missed targets', format: 'csv', table: 'targets' },
]

const offered = computed(() => {
  const hasMoments = moments.chosen.value !== undefined
  const filled: Record<string, boolean> = {
    sites: withSites.value,
    estimates: round.value.planning.settings.certificate === true,
    series: hasMoments,
    moments: hasMoments,
    sizing: hasMoments,
    bill: hasBill.value,
    totals: hasBill.value,
    candidates: [...layout.value.links.values()].some(({ candidate }) => candidate),
    availability: withAvailability.value,
    causes: withAvailability.value,
    assumptions: withAvailability.value,
    targets: hasTargets(round.value.planning.settings),
  }
  return FILES.filter(({ table = '' }) => filled[table] ?? true)
})

const open = ref(false)
const opener = useTemplateRef('opener')
onClickOutside(useTemplateRef('menu'), () => (open.value = false))

const extent = ref('all')
const moment = computed(() => (extent.value === 'one' ? moments.chosen.value?.id : undefined))

function toggle() {
  open.value = !open.value
  extent.value = wantedMoment.value ? 'one' : 'all'
}

function close() {
  open.value = false
  opener.value?.focus()
}

const { mutate, error, isPending } = useMutation({
  mutationFn: ({ format, table }: (typeof FILES)[number]) =>
    download({ ...plan.value, moment: moment.value }, { format, table, availability: withAvailability.value }),
  onSuccess: close,
})
</script>

<template>
  <div ref="menu" class="menu" @keydown.esc="close">
    <button ref="opener" class="button small" :aria-expanded="open" @click="toggle">
      <AppIcon name="download" /> Download
    </button>
    <div v-if="open" class="files surface">
      <div v-if="moments.chosen.value" class="extent stack tight">
        <SegmentedControl v-model="extent" label="Download for" :options="EXTENTS" />
        <MomentChooser v-if="moment" />
        <small v-else class="muted">Tables of routes hold the first routing. Whole plans hold them all.</small>
      </div>
      <button v-for="file in offered" :key="file.title" class="button quiet" @click="mutate(file)">
        {{ file.title }} <small class="muted">.{{ file.format }}</small>
      </button>
      <QueryState :error="error" :loading="isPending" />
    </div>
  </div>
</template>

<style scoped>
.menu {
  position: relative;
  display: flex;
  margin: 6px 0 6px auto;
}
.files {
  position: absolute;
  top: calc(100% + 6px);
  right: 0;
  z-index: 10;
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  width: 280px;
  padding: 6px;
  box-shadow: var(--shadow);
}
.extent {
  padding: 4px 6px 8px;
}
.files > .button {
  justify-content: space-between;
}
</style>
