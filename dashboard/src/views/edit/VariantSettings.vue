<script setup lang="ts">
import { mayWrite } from '@/access/session'
import NoticeBox from '@/ui/NoticeBox.vue'
import { setSettings } from '@/variants/edits'
import SettingsForm from '@/views/setup/SettingsForm.vue'
import { useSettingsDraft } from '@/views/setup/useSettingsDraft'
import { computed, nextTick } from 'vue'
import { useEditor } from './editor'

const { parent } = defineProps<{ parent: string }>()

const { edit, nodeIds, varied } = useEditor()
const { draft, edited, noScenario, withSites, discard } = useSettingsDraft(
  computed(() => varied.value.settings),
  () => parent,
)

async function apply() {
  if (draft.value) edit(setSettings(JSON.parse(JSON.stringify(draft.value))))
  await nextTick(discard)
}
</script>

<template>
  <form v-if="draft" @submit.prevent="apply">
    <fieldset :disabled="!mayWrite">
      <SettingsForm v-model="draft" :nodes="nodeIds" :with-sites="withSites" />
    </fieldset>
    <div v-if="mayWrite" class="form-actions row" :class="{ edited }">
      <button class="button primary" :disabled="!edited || noScenario">Apply to the variant</button>
      <button class="button" type="button" :disabled="!edited" @click="discard">Discard changes</button>
      <NoticeBox v-if="noScenario" tone="warning">Choose at least one scenario.</NoticeBox>
    </div>
  </form>
</template>
