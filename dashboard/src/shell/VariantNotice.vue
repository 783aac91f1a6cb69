<script setup lang="ts">
import { useVariants } from '@/api/variants'
import { count } from '@/format'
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
const outdated = computed(() => revision != null && revision !== variant.value?.revision)
</script>

<template>
  <NoticeBox v-if="variant && (outdated || variant.misfits.length > 0)" tone="warning">
    <template v-if="outdated">These plans are from before the variant’s last edit. </template>
    <template v-else>These plans leave out {{ count(variant.misfits.length, 'change') }} for not fitting. </template>
    <RouterLink :to="{ name: 'edit' }">See the changes</RouterLink>
  </NoticeBox>
</template>
