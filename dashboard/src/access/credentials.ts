import { ref } from 'vue'

const KEY = 'lambdaplan.token'

/** The bearer token. One that the user typed lasts as long as the browser's tab. */
export const bearer = ref(sessionStorage.getItem(KEY) ?? undefined)

export function keepToken(token: string | undefined) {
  bearer.value = token
  if (token) sessionStorage.setItem(KEY, token)
  else sessionStorage.removeItem(KEY)
}
