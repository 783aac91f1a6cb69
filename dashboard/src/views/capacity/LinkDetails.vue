<script setup lang="ts">
import type { CapacityReport } from '@/api/schema'
import { number } from '@/format'
import MomentBar from '@/moments/MomentBar.vue'
import ClassFilter from '@/plans/ClassFilter.vue'
import FailureLink from '@/plans/FailureLink.vue'
import { linkName } from '@/plans/names'
import { useShown } from '@/state/shown'
import DetailHeading from '@/ui/DetailHeading.vue'
import { computed } from 'vue'
import WorkingSources from './WorkingSources.vue'
import WorstFailures from './WorstFailures.vue'

const { id, capacity } = defineProps<{ id: string; capacity: CapacityReport }>()
defineEmits<{ close: [] }>()

const { layout, nameOf } = useShown()
const fibres = computed(() => capacity.fibres.filter(({ link }) => link === id).sort((a, b) => b.total - a.total))
const length = computed(() => (fibres.value[0]?.km == null ? '' : ` · ${number(fibres.value[0].km)} km`))
</script>

<template>
  <DetailHeading
    :title="linkName(id, layout)"
    :subtitle="`Link ${id}${length} · ${nameOf(capacity.scenario)}`"
    @close="$emit('close')"
  />
  <p class="row apart">
    <FailureLink class="button" :failure="`link:${id}`">What if this link fails?</FailureLink><ClassFilter />
  </p>
  <WorstFailures
    v-for="fibre in fibres"
    :key="fibre.from"
    :title="`${fibre.from} → ${fibre.to}`"
    unit="wavelength"
    :report="fibre"
    ><WorkingSources v-if="fibre.working" :fibre="fibre"
  /></WorstFailures>
  <p v-if="fibres.length === 0" class="muted">This plan needs no wavelengths here.</p>
  <MomentBar v-else />
</template>
