<script setup lang="ts">
import { useFailures } from '@/api/plans'
import type { FailureImpact } from '@/api/schema'
import { FAILURE_KINDS, failureName, parseFailure } from '@/plans/names'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import QueryState from '@/ui/QueryState.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { type Column, numeric } from '@/ui/table'
import { computed, ref } from 'vue'
import { useFailed } from './useFailed'

const { layout, moments, withSites } = useShown()
const { parameter } = useAddress()
const { failed, several, picking } = useFailed()
const { data: failures, error } = useFailures(moments.plan)
const wantedKind = parameter('kind', { replace: true })
const search = ref('')

const ofKind = (kind: string) => (failures.value ?? []).filter(({ failure }) => parseFailure(failure).kind === kind)
const kinds = computed(() =>
  Object.fromEntries(
    Object.entries(FAILURE_KINDS)
      .filter(([kind]) => ofKind(kind).length > 0)
      .map(([kind, name]) => [kind, `${name}s`]),
  ),
)
const kind = computed(() => wantedKind.value ?? 'link')
const rows = computed(() =>
  (search.value ? (failures.value ?? []) : ofKind(kind.value)).filter(({ failure }) => !failed.value.includes(failure)),
)

const columns: Column<FailureImpact>[] = [
  {
    key: 'failure',
    title: 'Failure',
    value: ({ failure }) => failureName(failure, layout.value),
    to: ({ failure }) => picking(failure),
  },
  numeric('hit', 'Units hit', ({ hit }) => hit),
  numeric('down', 'Down', ({ cutOff, lost }) => cutOff + lost),
]
</script>

<template>
  <div class="stack tight">
    <h2 v-if="!several">Choose a failure</h2>
    <p v-if="!several" class="muted">
      Click a link{{ withSites ? ', site' : '' }} or node on the map, or pick one here. Those that hit most come first.
    </p>
    <input v-model="search" type="search" aria-label="Find a failure" placeholder="Find a failure" />
    <SegmentedControl
      v-if="failures && !search"
      :model-value="kind"
      label="Kind of failure"
      :options="kinds"
      @update:model-value="wantedKind = $event"
    />
    <QueryState :error="error" :loading="!failures" />
    <DataTable v-if="failures" label="Failures" :rows="rows" :columns="columns" :search="search" :page-size="12" />
  </div>
</template>
