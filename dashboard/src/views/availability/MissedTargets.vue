<script setup lang="ts">
import type { AvailabilityReport } from '@/api/schema'
import { percentStated, percentUptime } from '@/availability/figures'
import { count } from '@/format'
import ConnectionLink from '@/plans/ConnectionLink.vue'
import { useClassFilter } from '@/plans/useClassFilter'
import PanelCard from '@/ui/PanelCard.vue'
import { computed, ref } from 'vue'

const { report } = defineProps<{ report: AvailabilityReport }>()
const { inClass } = useClassFilter()

const STEP = 5
const limit = ref(STEP)
const missed = computed(() =>
  inClass((report.availability.missed ?? []).map((one, index) => ({ ...one, help: report.help[index] ?? [] }))),
)
</script>

<template>
  <PanelCard
    title="Below their class’s target"
    hint="By the low figure, the worst first. Each measure includes dedicated protection. Plan again to see what it costs."
  >
    <ul v-if="missed.length > 0" class="stack tight plain-list">
      <li v-for="(one, index) in missed.slice(0, limit)" :key="index">
        <p>
          <ConnectionLink :connection="one" /> has <strong>{{ percentUptime(one.low) }}</strong>, and should have
          {{ percentStated(one.wanted) }}.
        </p>
        <p v-for="line in one.help" :key="line" class="help muted">{{ line }}</p>
      </li>
      <li v-if="missed.length > limit">
        <button class="button small" @click="limit += 4 * STEP">
          Show more of {{ count(missed.length, 'connection') }}
        </button>
      </li>
    </ul>
    <p v-else class="muted">None in this class.</p>
  </PanelCard>
</template>

<style scoped>
p {
  overflow-wrap: anywhere;
}
a {
  text-decoration: underline;
}
.help {
  padding-left: 16px;
  font-size: 13px;
}
</style>
