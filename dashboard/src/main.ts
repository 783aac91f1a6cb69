import { VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import './styles/tokens.css'
import './styles/base.css'
import './styles/controls.css'
import { openSession } from './access/session'
import { cache } from './api/cache'
import { createAppRouter } from './router'
import AppRoot from './shell/AppRoot.vue'

// Before the router: the answer of a sign-in provider restores the address.
void openSession().then(() => {
  createApp(AppRoot).use(createAppRouter()).use(VueQueryPlugin, { queryClient: cache }).mount('#app')
})
