<script setup lang="ts">
import type { FibreReport, SiteReport } from '@/api/schema'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'

const { report } = defineProps<{ report: FibreReport | SiteReport }>()

const { view } = useAddress()
const { moments } = useShown()
const worstAt = (moment: string) => report.worstFailures.find((worst) => worst.moment === moment)?.failure
</script>

<template>
  <span class="moments row">
    <RouterLink
      v-for="moment in report.sizedBy"
      :key="moment"
      :to="view('failures', { moment, failure: worstAt(moment) })"
      >{{ moments.nameOf(moment) }}</RouterLink
    >
  </span>
</template>

<style scoped>
.moments {
  gap: 0 14px;
  font-size: 13px;
}
a {
  padding-block: 3px;
}
</style>
