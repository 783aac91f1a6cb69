<script setup lang="ts">
import { useCapacity } from '@/api/plans'
import ClassFilter from '@/plans/ClassFilter.vue'
import ExposureList from '@/plans/ExposureList.vue'
import ScenarioSelect from '@/plans/ScenarioSelect.vue'
import SiteTable from '@/plans/SiteTable.vue'
import { useShown } from '@/state/shown'
import EmptyState from '@/ui/EmptyState.vue'
import PageHeading from '@/ui/PageHeading.vue'
import PanelCard from '@/ui/PanelCard.vue'
import QueryState from '@/ui/QueryState.vue'
import CostAgainstK from './CostAgainstK.vue'
import SiteReasons from './SiteReasons.vue'

const { classes, exposedTitle, plain, plan, round, scenario, scenarios, withSites } = useShown()
const { data: capacity, error } = useCapacity(plan)
</script>

<template>
  <EmptyState v-if="!withSites" title="This plan has no sites"
    ><p>All its demand runs between two nodes.</p></EmptyState
  >
  <template v-else>
    <PageHeading title="Why these sites, and how many?">
      <ScenarioSelect v-model="scenario" label="Scenario" :scenarios="scenarios" />
    </PageHeading>
    <div class="columns">
      <SiteReasons v-if="round.planning.sites" :decision="round.planning.sites" />
      <PanelCard title="Servers" hint="One server does one wavelength of work.">
        <QueryState :error="error" :loading="!capacity" />
        <SiteTable v-if="capacity" :sites="capacity.sites" />
      </PanelCard>
    </div>
    <CostAgainstK v-if="!round.network.parent" />
    <PanelCard
      v-if="capacity?.remedies.length"
      :title="exposedTitle"
      :hint="`One failure cuts each of these off from ${plain ? '' : 'its target, or '}every site that it may use.`"
    >
      <template v-if="classes.length > 0" #actions><ClassFilter /></template>
      <ExposureList :remedies="capacity.remedies" />
    </PanelCard>
  </template>
</template>
