<script setup lang="ts">
import { staleSince } from '@/api/events'
import type { SnapshotOverview } from '@/api/schema'
import { time } from '@/format'
import { useAddress } from '@/state/address'
import AppIcon from '@/ui/AppIcon.vue'
import { formatTimeAgo, refDebounced, useNow } from '@vueuse/core'
import { computed } from 'vue'

const { overview, solving } = defineProps<{ overview?: SnapshotOverview; solving: boolean }>()

const NOTABLE_AGE_MS = 15 * 60_000

const { parameter, change, view } = useAddress()
const pinned = parameter('snapshot')
// Quick solves would only flicker.
const solvingForLong = refDebounced(
  computed(() => solving),
  800,
)

const now = useNow({ interval: 30_000 })
/** A feed that has stopped looks live in every other way. */
const age = computed(() => {
  const received = new Date(overview?.receivedAt ?? now.value)
  return !pinned.value && now.value.getTime() - received.getTime() > NOTABLE_AGE_MS
    ? formatTimeAgo(received)
    : undefined
})

const fitted = computed(() => {
  const endings = overview?.endings ?? []
  return endings.length > 0 && endings.every(({ ending }) => ending?.reason === 'still-carried')
})

const mode = computed(() => {
  if (staleSince.value) return { text: 'Stale', tone: 'danger' }
  return pinned.value ? { text: 'Paused', tone: 'warning' } : { text: 'Live', tone: 'good' }
})
</script>

<template>
  <div class="bar row" role="group" aria-label="Snapshot">
    <RouterLink v-if="solving && solvingForLong" class="badge info" :to="view('pipeline')">Planning…</RouterLink>
    <span class="badge" :class="mode.tone">{{ mode.text }}</span>
    <time v-if="overview" class="muted" :datetime="overview.time" :title="`Snapshot ${overview.id}`">{{
      time(overview.time)
    }}</time>
    <span v-if="fitted" class="badge good" title="The plan in force carries this snapshot too">No new solve</span>
    <span v-if="age" class="badge">received {{ age }}</span>
    <button v-if="pinned" class="button small" @click="change({ snapshot: undefined, round: undefined })">
      <AppIcon name="play" /> Resume
    </button>
    <button
      v-else-if="overview"
      class="button small"
      @click="change({ snapshot: overview.id, round: overview.planning?.round.toString() })"
    >
      <AppIcon name="pause" /> Pause
    </button>
  </div>
</template>

<style scoped>
.bar {
  gap: 8px;
  padding-block: 6px;
  font-size: 13px;
}
time {
  font-variant-numeric: tabular-nums;
}
</style>
