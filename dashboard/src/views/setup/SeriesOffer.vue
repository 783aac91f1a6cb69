<script setup lang="ts">
import { useHistory, useSaveSettings, useSettings } from '@/api/networks'
import { count } from '@/format'
import NoticeBox from '@/ui/NoticeBox.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import { type Span, hoursToCover } from './receipt'

const { network, span } = defineProps<{ network: string; span: Span }>()

const { data: settings } = useSettings(() => network)
const { data: history } = useHistory(() => network, 1)
const { mutate: save, error, isPending } = useSaveSettings(() => network)

const hours = computed(() =>
  Math.max(settings.value?.windowHours ?? 0, hoursToCover(span, history.value?.items[0]?.time)),
)
const covered = computed(() => settings.value?.planFor === 'all' && settings.value.windowHours === hours.value)
</script>

<template>
  <NoticeBox v-if="covered" tone="good" title="One plan for them all.">
    It is made for every snapshot of the last {{ count(hours, 'hour') }}.
  </NoticeBox>
  <p v-else-if="settings" class="row">
    <button class="button" :disabled="isPending" @click="save({ ...settings, planFor: 'all', windowHours: hours })">
      Make one plan for them all
    </button>
    <small class="muted">Where peaks do not coincide, it costs less than buying for them.</small>
  </p>
  <QueryState :error="error" />
</template>
