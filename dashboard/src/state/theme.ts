import { useDark } from '@vueuse/core'

/** Follows the system until the user chooses. */
export const dark = useDark({ storageKey: 'lambdaplan.theme', disableTransition: false })

/** A design token's present value, for canvases, which cannot read CSS. */
export function token(name: string): string {
  return getComputedStyle(document.documentElement).getPropertyValue(`--${name}`).trim()
}
