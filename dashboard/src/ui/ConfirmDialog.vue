<script setup lang="ts">
import { onMounted, useId, useTemplateRef } from 'vue'
import QueryState from './QueryState.vue'

defineProps<{ title: string; action: string; danger?: boolean; busy: boolean; error: Error | null }>()
defineEmits<{ confirm: []; close: [] }>()

const id = useId()
const dialog = useTemplateRef('dialog')
onMounted(() => dialog.value?.showModal())
</script>

<template>
  <dialog ref="dialog" class="surface" :aria-labelledby="id" @close="$emit('close')">
    <div class="stack">
      <h2 :id="id">{{ title }}</h2>
      <div class="content stack tight" tabindex="0"><slot /></div>
      <QueryState :error="error" />
      <div class="row">
        <button class="button" :class="danger ? 'danger' : 'primary'" :disabled="busy" @click="$emit('confirm')">
          {{ action }}
        </button>
        <button class="button" autofocus @click="dialog?.close()">Cancel</button>
      </div>
    </div>
  </dialog>
</template>

<style scoped>
dialog {
  width: 560px;
  padding: 20px;
  color: inherit;
  box-shadow: var(--shadow);
}
dialog::backdrop {
  background: rgb(0 0 0 / 45%);
}
.content {
  max-height: 55dvh;
  overflow-y: auto;
}
</style>
