<script setup lang="ts">
import { useDeleteNetwork } from '@/api/networks'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import { ref } from 'vue'

const { network } = defineProps<{ network: string }>()

const { mutate, error, isPending } = useDeleteNetwork(() => network)
const typed = ref('')
</script>

<template>
  <PanelCard
    title="Delete this network"
    hint="Its settings, baseline, snapshots and plans go with it. This cannot be undone."
  >
    <form class="row" @submit.prevent="mutate(undefined, { onSuccess: () => $router.push({ name: 'new' }) })">
      <label class="inline-label">Type “{{ network }}” to confirm <input v-model.trim="typed" /></label>
      <button class="button danger" :disabled="typed !== network || isPending">Delete network</button>
    </form>
    <QueryState :error="error" />
  </PanelCard>
</template>
