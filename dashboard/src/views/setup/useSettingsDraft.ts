import { type Settings, useWithoutSites } from '@/api/networks'
import { computed, type Ref, ref, watch, watchEffect } from 'vue'

const same = (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b)

/** A copy of some settings for a form to edit. */
export function useSettingsDraft(saved: Readonly<Ref<Settings | undefined>>, network: () => string) {
  const plannedWithoutSites = useWithoutSites(network)
  const draft = ref<Settings>()

  /** Once K or a site is given, it stays so while the field is cleared to type another. Until then the demand decides. */
  const sitesDecided = ref(false)
  watchEffect(() => {
    if (draft.value?.k != null || draft.value?.sites?.length) sitesDecided.value = true
  })

  function discard() {
    sitesDecided.value = false
    draft.value = saved.value && JSON.parse(JSON.stringify(saved.value))
  }

  // A change from elsewhere replaces every field that nothing is typed into.
  watch(
    saved,
    (now, before) => {
      const typed = Object.entries(draft.value ?? {}).filter(
        ([name, value]) => !same(value, before?.[name as keyof Settings]),
      )
      if (typed.length === 0 || !now) discard()
      else draft.value = { ...JSON.parse(JSON.stringify(now)), ...Object.fromEntries(typed) }
    },
    { immediate: true },
  )

  return {
    draft,
    discard,
    edited: computed(() => !same(draft.value, saved.value)),
    noScenario: computed(() => draft.value?.scenarios?.length === 0),
    withSites: computed(() => draft.value?.k !== 0 && (sitesDecided.value || !plannedWithoutSites.value)),
  }
}
