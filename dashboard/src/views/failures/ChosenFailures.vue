<script setup lang="ts">
import { failureName } from '@/plans/names'
import { useShown } from '@/state/shown'
import AppIcon from '@/ui/AppIcon.vue'
import FailurePicker from './FailurePicker.vue'
import { useFailed } from './useFailed'

const { layout } = useShown()
const { failed, picking } = useFailed()
</script>

<template>
  <div class="stack tight">
    <p class="muted">A pick on the map adds or removes a failure.</p>
    <ul v-if="failed.length > 0" class="row plain-list" aria-label="Failures at once">
      <li v-for="failure in failed" :key="failure">
        <RouterLink class="button small" :to="picking(failure)" :aria-label="`Remove ${failureName(failure, layout)}`"
          >{{ failureName(failure, layout) }} <AppIcon name="close"
        /></RouterLink>
      </li>
    </ul>
    <details>
      <summary>Add from the list</summary>
      <FailurePicker />
    </details>
  </div>
</template>

<style scoped>
ul {
  gap: 6px;
}
a {
  height: auto;
  white-space: normal;
  overflow-wrap: anywhere;
}
summary {
  padding-block: 4px;
  cursor: pointer;
}
</style>
