import { addVariant } from '@/api/variants'
import { freeId } from '@/freeId'
import type { Content } from './draft'
import { forgetDraft } from './drafts'
import { variantId } from './ids'

/** Leaves room for a number, within the 40 characters of a name. */
const LONGEST_STEM = 36

/** Makes a variant under a name that is free, and gives the address of its editor. */
export async function createVariant(parent: string, content: Content, taken: string[]) {
  const name = freeId(content.title.toLowerCase(), taken, 'variant', LONGEST_STEM)
  forgetDraft(parent, name)
  await addVariant(parent, name, content)
  return { name: 'edit', params: { network: variantId(parent, name) } }
}
