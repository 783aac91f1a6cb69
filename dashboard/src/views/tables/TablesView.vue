<script setup lang="ts">
import { useCapacity, useFailures, useRoutes } from '@/api/plans'
import MomentBar from '@/moments/MomentBar.vue'
import ClassFilter from '@/plans/ClassFilter.vue'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import { useClassFilter } from '@/plans/useClassFilter'
import { useAddress } from '@/state/address'
import { useShown } from '@/state/shown'
import DataTable from '@/ui/DataTable.vue'
import PageHeading from '@/ui/PageHeading.vue'
import QueryState from '@/ui/QueryState.vue'
import SegmentedControl from '@/ui/SegmentedControl.vue'
import { computed } from 'vue'
import { columnsOf, purchases } from './columns'
import EstimateTables from './EstimateTables.vue'

const TABLES = {
  fibres: 'Fibres',
  sites: 'Sites',
  buy: 'To buy',
  routes: 'Routes',
  failures: 'Failures',
  exposure: 'Exposure',
  estimates: 'Estimates',
}

const OF_CONNECTIONS = ['routes', 'exposure', 'estimates']
const OF_ONE_MOMENT = ['routes', 'failures']

const shown = useShown()
const { hasBill, moments, plain, plan, scenario, scenarios, withSites } = shown
const { chosen: chosenClass, inClass } = useClassFilter()
const { parameter, change, view } = useAddress()
const wanted = parameter('table')
const search = parameter('search', { replace: true })
const order = parameter('order', { replace: true })
const tables = computed(() =>
  Object.fromEntries(Object.entries(TABLES).filter(([key]) => withSites.value || key !== 'sites')),
)
const table = computed(() =>
  wanted.value && Object.hasOwn(tables.value, wanted.value) ? (wanted.value as keyof typeof TABLES) : 'fibres',
)

const { data: capacity, error } = useCapacity(plan)
const { data: routes, error: routesError } = useRoutes(moments.plan, undefined, () => table.value === 'routes')
const { data: failures, error: failuresError } = useFailures(moments.plan, () => table.value === 'failures')
const columns = computed(() => columnsOf(capacity.value, shown, view))

const shared = (usualOrder: string) => ({
  label: TABLES[table.value],
  search: search.value,
  order: order.value ?? usualOrder,
  'onUpdate:order': (chosen?: string) => (order.value = chosen),
})
</script>

<template>
  <PageHeading title="Why is it so large?">
    <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
  </PageHeading>
  <MomentBar v-if="OF_ONE_MOMENT.includes(table)" />
  <div class="tables surface stack">
    <div class="row apart">
      <SegmentedControl
        :model-value="table"
        label="Table"
        :options="tables"
        @update:model-value="change({ table: $event, order: undefined })"
      />
      <div class="row">
        <ClassFilter v-if="OF_CONNECTIONS.includes(table)" /><input
          v-model="search"
          type="search"
          aria-label="Search the table"
          placeholder="Search the table"
        />
      </div>
    </div>
    <p v-if="table === 'buy' && hasBill" class="muted">
      Only wavelengths and servers stand here. <RouterLink :to="view('bill')">The bill</RouterLink> has all the rest.
    </p>
    <DataTable
      v-if="table === 'routes' && routes"
      v-bind="shared('source')"
      :rows="inClass(routes)"
      :columns="columns.routes"
    />
    <DataTable
      v-else-if="table === 'failures' && failures"
      v-bind="shared('-hit')"
      :rows="failures"
      :columns="columns.failures"
    />
    <DataTable
      v-else-if="table === 'fibres' && capacity"
      v-bind="shared('-total')"
      :rows="capacity.fibres"
      :columns="columns.fibres"
    />
    <DataTable
      v-else-if="table === 'sites' && capacity"
      v-bind="shared('-total')"
      :rows="capacity.sites"
      :columns="columns.sites"
    />
    <DataTable
      v-else-if="table === 'buy' && capacity"
      v-bind="shared('-cost')"
      :rows="purchases(capacity)"
      :columns="columns.purchases"
      :empty="`${hasBill ? 'None' : 'Nothing'} to buy: what is installed is enough.`"
    />
    <DataTable
      v-else-if="table === 'exposure' && capacity"
      v-bind="shared('-units')"
      :rows="inClass(capacity.remedies)"
      :columns="columns.exposure"
      :empty="`No failure in this scenario cuts a ${plain ? 'source' : 'connection'}${chosenClass ? ' of this class' : ''} off.`"
    />
    <EstimateTables v-else-if="table === 'estimates' && capacity" :estimates="capacity.estimates" :search="search" />
    <QueryState v-else :error="error ?? routesError ?? failuresError" loading />
  </div>
</template>

<style scoped>
.tables {
  padding: 16px;
}
</style>
