<script setup lang="ts">
import { useHistory } from '@/api/networks'
import { time } from '@/format'
import NoticeBox from '@/ui/NoticeBox.vue'
import { computed } from 'vue'

const { network, snapshot } = defineProps<{ network: string; snapshot: string }>()

const { data: history } = useHistory(() => network, 200)
const sent = computed(() => history.value?.items.find(({ id }) => id === snapshot))
</script>

<template>
  <NoticeBox v-if="sent?.state === 'superseded'" tone="warning" title="Not planned.">
    The file ends at {{ time(sent.time) }}, and the network has a newer snapshot. It still counts towards any plan for a
    window that holds it.
  </NoticeBox>
  <p><RouterLink class="button primary" :to="{ name: 'cost' }">See the plans</RouterLink></p>
</template>
