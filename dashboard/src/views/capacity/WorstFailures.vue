<script setup lang="ts">
import type { FibreReport, SiteReport } from '@/api/schema'
import { count, number } from '@/format'
import SizingMoments from '@/moments/SizingMoments.vue'
import FailureLink from '@/plans/FailureLink.vue'
import FigureList from '@/ui/FigureList.vue'
import SplitBar from '@/ui/SplitBar.vue'

defineProps<{ title: string; unit: string; report: FibreReport | SiteReport }>()
</script>

<template>
  <div class="stack tight">
    <h3>{{ title }}: {{ count(report.total, unit) }}</h3>
    <FigureList
      :figures="{
        Working: report.working,
        Spare: report.spare,
        ...(report.installed ? { Installed: report.installed, 'To buy': report.buy } : {}),
        ...(report.max == null ? {} : { Maximum: report.max }),
      }"
    />
    <slot />
    <div v-if="report.sizedBy.length > 0">
      <small class="muted">The moments that size it</small>
      <SizingMoments :report="report" />
    </div>
    <p v-if="report.worstFailures.length === 0" class="muted">No failure raises its load.</p>
    <template v-else>
      <small class="muted">The worst failures, and the load that each puts here</small>
      <ol class="plain-list" :aria-label="`Worst failures for ${title}`">
        <li v-for="{ failure, load, moment } in report.worstFailures" :key="failure">
          <FailureLink :failure="failure" :moment="moment" />
          <SplitBar
            :whole="report.total"
            :parts="[
              { value: report.working, tone: 'working' },
              { value: load - report.working, tone: 'spare' },
            ]"
          />
          <span class="load">{{ number(load) }}</span>
        </li>
      </ol>
    </template>
  </div>
</template>

<style scoped>
li {
  display: grid;
  grid-template-columns: minmax(0, 1fr) 70px minmax(30px, auto);
  gap: 8px;
  align-items: center;
  min-height: 26px;
  font-size: 13px;
}
.load {
  font-variant-numeric: tabular-nums;
  text-align: right;
}
</style>
