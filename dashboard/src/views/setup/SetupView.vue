<script setup lang="ts">
import ReadOnlyNotice from '@/access/ReadOnlyNotice.vue'
import { mayWrite } from '@/access/session'
import { useNetwork, useNetworks, useNetworkStatus } from '@/api/networks'
import { freeNetworkId } from '@/freeId'
import FirstDemand from '@/sample/FirstDemand.vue'
import FileDrop from '@/ui/FileDrop.vue'
import FormField from '@/ui/FormField.vue'
import NoticeBox from '@/ui/NoticeBox.vue'
import PageHeading from '@/ui/PageHeading.vue'
import PanelCard from '@/ui/PanelCard.vue'
import { computed, ref, watch } from 'vue'
import { useRouter } from 'vue-router'
import AfterUpload from './AfterUpload.vue'
import DeleteNetwork from './DeleteNetwork.vue'
import DuplexOffer from './DuplexOffer.vue'
import ReadingOptions from './ReadingOptions.vue'
import SeriesOffer from './SeriesOffer.vue'
import SettingsPanel from './SettingsPanel.vue'
import UploadOutcome from './UploadOutcome.vue'
import { useUploads } from './useUploads'

/** Without a network, the first topology file makes one. */
const { network } = defineProps<{ network?: string }>()

const router = useRouter()
const { data: networks } = useNetworks()
const ids = computed(() => networks.value?.map(({ id }) => id) ?? [])
const { data: details } = useNetwork(
  () => network ?? '',
  () => ids.value.includes(network ?? ''),
)
const nodes = computed(() => details.value?.topology.nodes.map(({ id }) => id) ?? [])
const { data: status } = useNetworkStatus(
  () => network ?? '',
  () => ids.value.includes(network ?? ''),
)
const withoutOwnDemand = computed(() =>
  status.value?.round ? Boolean(details.value?.sample) : status.value?.snapshots.queued === 0,
)

const { options, topology, demands, lastSnapshot, span, suggestsDuplex, uploadTopology, uploadDemands } = useUploads()
const typedId = ref('')
const making = ref<string>()
const taken = computed(() => !network && typedId.value !== making.value && ids.value.includes(typedId.value))

async function takeTopology([file]: File[]) {
  if (!file) return
  if (network) return void (await uploadTopology(network, file, false))
  const id = (making.value = typedId.value || freeNetworkId(file.name, ids.value))
  if (await uploadTopology(id, file, true)) await router.replace({ name: 'setup', params: { network: id } })
}

// The outcomes stay while a new network takes its address, and go when another is chosen.
watch(
  () => network,
  (now) => {
    if (!now || now !== making.value) [topology.value, demands.value] = [undefined, []]
    typedId.value = ''
    making.value = undefined
  },
)
</script>

<template>
  <PageHeading :title="network ? 'Files and settings' : 'Plan your own network'" />
  <ReadOnlyNotice action="Changing a network" />
  <PanelCard
    v-if="mayWrite"
    title="Files"
    :hint="`${network ? '' : 'A topology and a traffic matrix are enough for a plan. '}The format is recognised from the content.`"
  >
    <FormField
      v-if="!network"
      v-slot="{ control }"
      class="id"
      label="Network id"
      hint="Letters, digits, dots, dashes and underscores."
    >
      <input v-bind="control" v-model.trim="typedId" maxlength="100" placeholder="From the file’s name" />
    </FormField>
    <NoticeBox v-if="taken" tone="warning"
      >“{{ typedId }}” exists already. Choose another id, or open that network to replace its topology.</NoticeBox
    >
    <div class="columns">
      <div class="stack tight">
        <FileDrop
          :label="network ? 'Replacement topology' : 'Topology'"
          hint="JSON, GeoJSON, OFDS, SNDlib, GML, GraphML, NetworkX, GNPy, Net2Plan, a link list, a matrix or a workbook"
          :disabled="taken"
          @files="takeTopology"
        />
        <UploadOutcome v-if="topology" :outcome="topology" />
      </div>
      <div class="stack tight">
        <FileDrop
          label="Demand"
          :hint="
            network
              ? 'Tables, matrices and time series in CSV or xlsx, snapshot JSON, SNDlib, Prometheus or Grafana'
              : 'Add the topology first'
          "
          multiple
          :disabled="!network"
          @files="network && uploadDemands(network, $event)"
        />
        <UploadOutcome v-for="(outcome, index) in demands" :key="index" :outcome="outcome" />
        <DuplexOffer v-if="suggestsDuplex && network" :network="network" />
        <SeriesOffer v-if="span && network" :network="network" :span="span" />
        <AfterUpload v-if="lastSnapshot && network" :network="network" :snapshot="lastSnapshot" />
      </div>
    </div>
    <ReadingOptions v-model="options" />
  </PanelCard>
  <template v-if="network && details">
    <FirstDemand v-if="mayWrite && withoutOwnDemand && !lastSnapshot" :network="network" />
    <SettingsPanel :key="network" :network="network" :nodes="nodes" />
    <DeleteNetwork v-if="mayWrite" :key="`delete ${network}`" :network="network" />
  </template>
</template>

<style scoped>
.id {
  max-width: 340px;
}
</style>
