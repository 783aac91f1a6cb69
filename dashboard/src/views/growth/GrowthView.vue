<script setup lang="ts">
import ReadOnlyNotice from '@/access/ReadOnlyNotice.vue'
import { mayWrite } from '@/access/session'
import { downloadStudy, useStudies, useStudy } from '@/api/growth'
import { count, signedPercent, time } from '@/format'
import SampleNotice from '@/sample/SampleNotice.vue'
import { useAddress } from '@/state/address'
import DownloadButtons from '@/ui/DownloadButtons.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import { computed } from 'vue'
import GrowthForm from './GrowthForm.vue'
import StudyResult from './StudyResult.vue'

const { network } = defineProps<{ network: string }>()

const { change, parameter } = useAddress()
const wanted = parameter('study')
const { data: studies, error: listError } = useStudies(() => network)
const all = computed(() => (studies.value?.network === network ? studies.value.all : []))
const chosen = computed({
  get: () => wanted.value ?? all.value[0]?.id,
  set: (study) => change({ study, year: undefined }),
})
const { data, error } = useStudy(() => network, chosen)
const study = computed(() => (data.value?.id === chosen.value ? data.value : undefined))
const result = computed(() => (study.value?.result?.years.length ? study.value.result : undefined))
const stop = computed(() => study.value?.result?.stop)
</script>

<template>
  <PageHeading title="What must be bought, and when?">
    <select v-if="all.length > 0" v-model="chosen" aria-label="Study">
      <option v-for="{ id, rate, years, askedAt } in all" :key="id" :value="id">
        {{ signedPercent(100 * rate) }} for {{ count(years, 'year') }}, of {{ time(askedAt) }}
      </option>
    </select>
    <DownloadButtons v-if="result && chosen" :download="downloadStudy.bind(null, network, chosen)" />
  </PageHeading>
  <ReadOnlyNotice action="Starting a study of growth" />
  <GrowthForm v-if="mayWrite" :key="network" :network="network" :shown="study" @asked="chosen = $event" />
  <NoticeBox tone="info">
    Each year is planned on top of what the years before bought. This is year by year, and not an optimum over all
    years: buying ahead may cost less.
  </NoticeBox>
  <QueryState :error="listError ?? error" :loading="!studies || (chosen !== undefined && !study)" />
  <template v-if="study">
    <SampleNotice :label="study.sample" :network="network" />
    <NoticeBox v-if="study.state === 'queued' || study.state === 'planning'" tone="info" title="Planning…">
      {{
        study.state === 'queued'
          ? 'The study is waiting for its turn.'
          : `Now at year ${Math.min(study.yearsDone, study.years)} of ${study.years}.`
      }}
    </NoticeBox>
    <NoticeBox v-if="stop" tone="danger" :title="`The study ends at year ${stop.year}.`">{{ stop.reason }}</NoticeBox>
    <NoticeBox v-else-if="study.reason" tone="danger" title="The study failed.">{{ study.reason }}</NoticeBox>
    <StudyResult v-if="result" :network="network" :study="result" :snapshot="study.snapshot" />
  </template>
</template>
