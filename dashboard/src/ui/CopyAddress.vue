<script setup lang="ts">
import { useClipboard } from '@vueuse/core'
import { type RouteLocationRaw, useRouter } from 'vue-router'

const { to } = defineProps<{ to: RouteLocationRaw }>()

const router = useRouter()
// A page that is served without TLS has only the older way to the clipboard.
const { copy, copied } = useClipboard({ legacy: true })
const copyAddress = () => copy(new URL(router.resolve(to).href, location.href).href)
</script>

<template>
  <button class="button small" aria-live="polite" @click="copyAddress">
    {{ copied ? 'Copied' : 'Copy the address' }}
  </button>
</template>
