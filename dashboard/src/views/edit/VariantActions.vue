<script setup lang="ts">
import { mayWrite } from '@/access/session'
import { saveBlob } from '@/api/files'
import { adoptVariant, deleteVariant } from '@/api/variants'
import { count } from '@/format'
import { useAddress } from '@/state/address'
import AppIcon from '@/ui/AppIcon.vue'
import ConfirmDialog from '@/ui/ConfirmDialog.vue'
import { forgetDraft } from '@/variants/drafts'
import { lastOutcome } from '@/variants/outcome'
import { useMutation } from '@tanstack/vue-query'
import { computed, ref } from 'vue'
import { useRouter } from 'vue-router'
import { useEditor } from './editor'

const { parent, name } = defineProps<{ parent: string; name: string }>()

const router = useRouter()
const { view } = useAddress()
const { draft, lines } = useEditor()
const { content, dirty, revision } = draft
const asked = ref<'adopt' | 'delete'>()

const adopted = computed(() => lines.value.filter(({ change, misfit }) => !misfit && change.kind !== 'scale-demand'))
const staying = computed(() => lines.value.filter((line) => !adopted.value.includes(line)))

async function carryOut(): Promise<string[]> {
  const title = `“${content.value.title}”`
  if (asked.value === 'delete') {
    await deleteVariant(parent, name, revision.value ?? 0)
    return [`${title} is deleted.`]
  }
  const receipt = await adoptVariant(parent, name, revision.value ?? 0)
  const rest = receipt.deleted ? '' : ` The variant keeps ${count(receipt.notAdopted.length, 'change')}.`
  return [`${parent} has adopted ${count(receipt.adopted, 'change')} from ${title}.${rest}`, ...receipt.warnings]
}

const { mutate, error, isPending, reset } = useMutation({
  mutationFn: carryOut,
  async onSuccess(sentences) {
    lastOutcome.value = sentences
    await router.push({ name: 'variants', params: { network: parent } })
    forgetDraft(parent, name)
  },
})

function ask(question: typeof asked.value) {
  reset()
  asked.value = question
}

function saveFile() {
  const { title, changes } = content.value
  saveBlob(`${name}.json`, new Blob([JSON.stringify({ version: 1, name: title, changes }, null, 2)]))
}
</script>

<template>
  <div class="row">
    <RouterLink class="button" :to="view('compare', { variant: name })">Compare</RouterLink>
    <button class="button" title="The changes, for the command line" @click="saveFile">
      <AppIcon name="download" /> File
    </button>
    <template v-if="mayWrite">
      <button class="button" :disabled="dirty || adopted.length === 0" @click="ask('adopt')">Adopt…</button>
      <button class="button" @click="ask('delete')">Delete…</button>
    </template>
  </div>
  <ConfirmDialog
    v-if="asked"
    :title="asked === 'adopt' ? `Adopt “${content.title}” into ${parent}?` : `Delete “${content.title}”?`"
    :action="asked === 'adopt' ? `Change ${parent}` : 'Delete variant'"
    :danger="asked === 'delete'"
    :busy="isPending"
    :error="error"
    @confirm="mutate()"
    @close="asked = undefined"
  >
    <p v-if="asked === 'delete'">
      Its {{ count(lines.length, 'change') }} and its plans go with it, and {{ parent }} stays as it is. This cannot be
      undone.
    </p>
    <template v-else>
      <p>The network itself changes and is planned again, as are its other variants. This cannot be undone.</p>
      <ul aria-label="Changes to adopt">
        <li v-for="({ text }, index) in adopted" :key="index">{{ text }}</li>
      </ul>
      <p v-if="staying.length === 0">The variant is then deleted.</p>
      <template v-else>
        <p>These are not adopted, and stay in the variant:</p>
        <ul aria-label="Changes that stay">
          <li v-for="({ text, misfit }, index) in staying" :key="index">
            {{ text }} <small class="muted">{{ misfit ?? 'A network’s demand is what you send it.' }}</small>
          </li>
        </ul>
      </template>
    </template>
  </ConfirmDialog>
</template>

<style scoped>
li small {
  display: block;
}
</style>
