import type { NetworkSummary } from './api/schema'
import { createRouter, createWebHashHistory } from 'vue-router'
import AvailabilityView from './views/availability/AvailabilityView.vue'
import BillView from './views/bill/BillView.vue'
import CapacityView from './views/capacity/CapacityView.vue'
import CompareView from './views/compare/CompareView.vue'
import CostView from './views/cost/CostView.vue'
import DemandView from './views/demand/DemandView.vue'
import EditView from './views/edit/EditView.vue'
import FailuresView from './views/failures/FailuresView.vue'
import GrowthView from './views/growth/GrowthView.vue'
import HistoryView from './views/history/HistoryView.vue'
import HomeView from './views/HomeView.vue'
import MomentsView from './views/moments/MomentsView.vue'
import PipelineView from './views/pipeline/PipelineView.vue'
import SetupView from './views/setup/SetupView.vue'
import SitesView from './views/sites/SitesView.vue'
import TablesView from './views/tables/TablesView.vue'
import TodayView from './views/today/TodayView.vue'
import VariantsView from './views/variants/VariantsView.vue'

/** The tabs, in order. Those that show plans wait until there are some. */
export const VIEWS = [
  { name: 'edit', title: 'Changes', component: EditView, showsPlans: false },
  { name: 'cost', title: 'Cost', component: CostView, showsPlans: true },
  { name: 'availability', title: 'Availability', component: AvailabilityView, showsPlans: true },
  { name: 'moments', title: 'Moments', component: MomentsView, showsPlans: true },
  { name: 'demand', title: 'Demand', component: DemandView, showsPlans: true },
  { name: 'capacity', title: 'Capacity', component: CapacityView, showsPlans: true },
  { name: 'bill', title: 'Bill', component: BillView, showsPlans: true },
  { name: 'failures', title: 'What if', component: FailuresView, showsPlans: true },
  { name: 'tables', title: 'Tables', component: TablesView, showsPlans: true },
  { name: 'sites', title: 'Sites', component: SitesView, showsPlans: true },
  { name: 'today', title: 'Today', component: TodayView, showsPlans: true },
  { name: 'history', title: 'History', component: HistoryView, showsPlans: true },
  { name: 'variants', title: 'Variants', component: VariantsView, showsPlans: false },
  { name: 'compare', title: 'Compare', component: CompareView, showsPlans: false },
  { name: 'growth', title: 'Growth', component: GrowthView, showsPlans: false },
  { name: 'pipeline', title: 'Pipeline', component: PipelineView, showsPlans: false },
  { name: 'setup', title: 'Set up', component: SetupView, showsPlans: false },
]

/** What is in use, besides what a network's summary says. */
export interface InUse {
  availability?: boolean
  variants?: boolean
  growth?: boolean
}

/** Whether a tab has anything to say about a network. */
export function applies(view: string, network: NetworkSummary, inUse: InUse = {}): boolean {
  const optional: Record<string, boolean | undefined> = {
    edit: network.parent != null,
    setup: network.parent == null,
    availability: inUse.availability,
    variants: inUse.variants,
    compare: inUse.variants,
    growth: inUse.growth,
    moments: network.hasMoments,
    demand: network.hasConnections,
    bill: network.hasBill,
    sites: !network.withoutSites,
    today: network.hasHeadroom,
  }
  return !(view in optional) || optional[view] === true
}

/** The view is in the fragment, so the server needs no fallback route and answers 404 where it should. */
export const createAppRouter = () =>
  createRouter({
    history: createWebHashHistory(),
    routes: [
      { name: 'home', path: '/', component: HomeView },
      { name: 'new', path: '/new', component: SetupView },
      ...VIEWS.map(({ name, component, showsPlans }) => ({
        name,
        path: `/networks/:network/${name}`,
        component,
        props: !showsPlans,
      })),
      { path: '/networks/:network', redirect: { name: 'cost' } },
      { path: '/:unknown(.*)', redirect: '/' },
    ],
    scrollBehavior: (to, from, saved) => saved ?? (to.name === from.name ? false : { top: 0 }),
  })
