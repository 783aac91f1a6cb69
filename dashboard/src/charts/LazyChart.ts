import { defineAsyncComponent } from 'vue'

/** The chart library is most of the dashboard's code, and the first views need none of it. */
export default defineAsyncComponent(() => import('./LineChart.vue'))
