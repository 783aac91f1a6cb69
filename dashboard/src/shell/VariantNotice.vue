<script setup lang="ts">
import { useVariants } from '@/api/variants'
import NoticeBox from '@/ui/NoticeBox.vue'
import { splitId } from '@/variants/ids'
import { computed } from 'vue'

const { network, revision } = defineProps<{
  network: string
  /** That of the plans on show. */
  revision: number | null | undefined
}>()

const { data: variants } = useVariants(() => splitId(network).parent)
const variant = computed(() => variants.value?.all.find(({ id }) => id === network))
const outdated = computed(() => revision != null && variant.value && revision < variant.value.revision)
</script>

<template>
  <NoticeBox v-if="outdated" tone="warning">
    These plans are from before the variant’s last edit.
    <RouterLink :to="{ name: 'edit' }">See the changes</RouterLink>
  </NoticeBox>
</template>
