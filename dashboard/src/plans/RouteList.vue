<script setup lang="ts">
import type { TracedRoute } from '@/api/schema'
import { count } from '@/format'
import { computed, ref } from 'vue'
import { FATES, pathLength, pathText } from './paths'

const { routes } = defineProps<{ routes: TracedRoute[] }>()

const STEP = 20
const limit = ref(STEP)
const shown = computed(() => routes.toSorted((a, b) => b.count - a.count).slice(0, limit.value))
</script>

<template>
  <ul class="stack tight plain-list" aria-label="Routes">
    <li v-for="(route, index) in shown" :key="index" class="surface">
      <p class="row apart">
        <strong>{{ count(route.count, 'unit') }} from {{ route.source }}</strong>
        <span v-if="route.fate" class="badge" :class="FATES[route.fate].tone">{{ FATES[route.fate].text }}</span>
      </p>
      <dl>
        <template v-for="(path, name) in { Working: route.working, Backup: route.backup }" :key="name">
          <dt class="muted">{{ name }}</dt>
          <dd>
            {{ pathText(path) }} <small class="muted">{{ pathLength(path) }}</small>
          </dd>
        </template>
      </dl>
    </li>
    <li v-if="routes.length > limit">
      <button class="button small" @click="limit += STEP">Show more of {{ count(routes.length, 'route') }}</button>
    </li>
  </ul>
</template>

<style scoped>
.surface {
  padding: 8px 10px;
  font-size: 13px;
}
dl {
  display: grid;
  grid-template-columns: auto minmax(0, 1fr);
  gap: 1px 10px;
  margin-top: 3px;
  overflow-wrap: anywhere;
}
small {
  white-space: nowrap;
}
</style>
