<script setup lang="ts">
import { count, number } from '@/format'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import AppIcon from '@/ui/AppIcon.vue'
import { computed, ref, watch } from 'vue'
import { momentName, nearestMoment } from './moments'

const REST_MS = 200

const { moments } = useShown()
const wanted = useAddress().parameter('moment', { replace: true })
const carried = computed(() => moments.all.value.filter(({ leftOut }) => !leftOut))

/** The moment under a slider that still moves. The address follows once it rests. */
const passing = ref<string>()
watch(passing, (id, _, onCleanup) => {
  if (id === undefined) return
  const rest = setTimeout(() => (id === wanted.value ? (passing.value = undefined) : (wanted.value = id)), REST_MS)
  onCleanup(() => clearTimeout(rest))
})
watch(wanted, () => (passing.value = undefined))

const place = computed({
  get: () => carried.value.findIndex(({ id }) => id === (passing.value ?? moments.chosen.value?.id)),
  set: (index) => (passing.value = carried.value[index]?.id ?? passing.value),
})
const moment = computed(() => carried.value[place.value])

function goTo({ target }: Event) {
  const instant = Date.parse((target as HTMLInputElement).value)
  if (!Number.isNaN(instant)) passing.value = nearestMoment(carried.value, instant)?.id
}
</script>

<template>
  <div v-if="moment" class="chooser row" role="group" aria-label="Choice of moment">
    <p class="reading">
      <strong :title="`Snapshot ${moment.id}`">{{ momentName(moment) }}</strong>{{ ' ' }}
      <small class="muted"
        >Moment {{ number(place + 1) }} of {{ number(carried.length) }} · {{ count(moment.units, 'unit') }} · routing
        {{ moment.routing }}</small
      >
    </p>
    <div class="slider">
      <button class="button small" aria-label="Earlier moment" @click="place--"><AppIcon name="left" /></button>
      <input
        v-model.number="place"
        type="range"
        min="0"
        :max="carried.length - 1"
        aria-label="Moment"
        :aria-valuetext="`${momentName(moment)}, ${count(moment.units, 'unit')}`"
      />
      <button class="button small" aria-label="Later moment" @click="place++"><AppIcon name="right" /></button>
    </div>
    <label class="inline-label">Go to <input type="datetime-local" @change="goTo" /></label>
  </div>
</template>

<style scoped>
.reading {
  flex: 0 1 260px;
  font-variant-numeric: tabular-nums;
  line-height: 1.25;
}
small {
  display: block;
}
.slider {
  display: grid;
  flex: 1 1 220px;
  grid-template-columns: auto minmax(0, 1fr) auto;
  gap: 6px;
}
</style>
