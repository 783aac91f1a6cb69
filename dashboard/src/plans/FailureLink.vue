<script setup lang="ts">
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import { failureName } from './names'

defineProps<{ failure: string; moment?: string | null }>()
const { view } = useAddress()
const { layout } = useShown()
</script>

<template>
  <RouterLink :to="view('failures', { failure, ...(moment ? { moment } : {}) })"
    ><slot>{{ failureName(failure, layout) }}</slot></RouterLink
  >
</template>
