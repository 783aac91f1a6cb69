<script setup lang="ts">
import { useShown } from '@/state/shown'
import { computed } from 'vue'
import type { Downtime } from './useDowntime'

const { downtime } = defineProps<{ downtime: Downtime }>()
const { moments } = useShown()

const text = computed(() => {
  if (!downtime.address) return downtime.error ? '' : 'Working out the downtime…'
  const { snapshot, moment } = downtime.address
  if (downtime.isCurrent && moment === undefined) return 'Downtime is for the plans on show.'
  const subject = moment === undefined ? `snapshot ${snapshot}` : `the moment ${moments.nameOf(moment)}`
  return downtime.isCurrent ? `Downtime is for ${subject}.` : `Updating: downtime is still for ${subject}.`
})
</script>

<template>
  <span :class="{ behind: !downtime.isCurrent }">{{ text }}</span>
</template>

<style scoped>
span {
  overflow-wrap: anywhere;
}
.behind {
  color: var(--warning);
}
</style>
