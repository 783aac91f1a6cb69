<script setup lang="ts">
import type { Remedy } from '@/api/schema'
import { count, number } from '@/format'
import { useAddress } from '@/state/address'
import FailureLink from './FailureLink.vue'

defineProps<{ remedies: Remedy[] }>()
const { view } = useAddress()
</script>

<template>
  <ul class="stack tight plain-list" aria-label="Exposed sources">
    <li v-for="{ source, units, failures, from, to, km } in remedies" :key="source">
      <p>
        <RouterLink :to="view('capacity', { select: `node:${source}` })"
          ><strong>{{ source }}</strong></RouterLink
        >: {{ count(units, 'unit') }} cut off by
        <template v-for="(failure, index) in failures" :key="failure"
          >{{ index ? ' or ' : '' }}<FailureLink :failure="failure"
        /></template>
      </p>
      <p v-if="from && to" class="muted">
        Fix: a new link {{ from }} – {{ to }}{{ km == null ? '' : `, ${number(Math.round(km))} km` }}
      </p>
      <p v-else class="muted">No single new link would end this.</p>
    </li>
  </ul>
</template>

<style scoped>
li {
  padding: 8px 10px;
  border-radius: 8px;
  background: var(--warning-wash);
  font-size: 13px;
}
</style>
