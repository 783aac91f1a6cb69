<script setup lang="ts">
import { mayWrite } from '@/access/session'
import { useSaveSettings, useSettings } from '@/api/networks'
import NoticeBox from '@/ui/NoticeBox.vue'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import { watch } from 'vue'
import SettingsForm from './SettingsForm.vue'
import { useSettingsDraft } from './useSettingsDraft'

const { network } = defineProps<{ network: string; nodes: string[] }>()

const { data: saved, error } = useSettings(() => network)
const { mutate, error: refusal, isPending, isSuccess, reset } = useSaveSettings(() => network)
const { draft, edited, noScenario, withSites, discard } = useSettingsDraft(saved, () => network)

watch(draft, () => refusal.value && reset(), { deep: true })

const save = () => draft.value && mutate(draft.value, { onSuccess: discard })
</script>

<template>
  <PanelCard title="Settings" hint="Saving plans the newest demand again.">
    <QueryState :error="error" :loading="!draft" />
    <form v-if="draft" @submit.prevent="save">
      <fieldset :disabled="!mayWrite"><SettingsForm v-model="draft" :nodes="nodes" :with-sites="withSites" /></fieldset>
      <div v-if="mayWrite" class="form-actions row" :class="{ edited }">
        <button class="button primary" :disabled="!edited || noScenario || isPending">Save and plan</button>
        <button class="button" type="button" :disabled="!edited" @click="discard">Discard changes</button>
        <NoticeBox v-if="noScenario" tone="warning">Choose at least one scenario.</NoticeBox>
        <NoticeBox v-else-if="refusal" tone="danger" title="Not saved.">{{ refusal.message }}</NoticeBox>
        <NoticeBox v-else-if="isSuccess && !edited" tone="good" title="Saved.">
          <RouterLink :to="{ name: 'cost' }">See the plans</RouterLink>
        </NoticeBox>
      </div>
    </form>
  </PanelCard>
</template>
