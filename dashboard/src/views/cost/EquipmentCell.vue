<script setup lang="ts">
import type { Equipment } from '@/api/schema'
import { number, signedPercent } from '@/format'
import SplitBar from '@/ui/SplitBar.vue'

defineProps<{ equipment: Equipment; most: number; reference: boolean }>()
</script>

<template>
  <p class="figures row apart">
    <span>
      <strong>{{ number(equipment.total) }}</strong>{{ ' ' }}
      <small v-if="!reference" class="muted">{{ signedPercent(equipment.percent) }}</small>
    </span>
    <small class="muted">
      {{ number(equipment.working) }} working + {{ number(equipment.spare) }} spare<template
        v-if="equipment.buy !== equipment.total"
        >, {{ number(equipment.buy) }} to buy</template
      >
    </small>
  </p>
  <SplitBar
    :whole="most"
    :parts="[
      { value: equipment.working, tone: 'working' },
      { value: equipment.spare, tone: 'spare' },
    ]"
  />
</template>

<style scoped>
.figures {
  gap: 0 10px;
  align-items: baseline;
  margin-bottom: 3px;
}
</style>
