import { ref } from 'vue'

/** What adopting or deleting did. The list of variants says it, since the editor is gone by then. */
export const lastOutcome = ref<string[]>()
