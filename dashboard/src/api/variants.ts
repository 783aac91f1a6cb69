import type { Content } from '@/variants/draft'
import { type MaybeRefOrGetter as Source, toValue } from 'vue'
import { cache, useAnswer } from './cache'
import { answer, api } from './client'
import { saveFile } from './files'

const REPORTS = '/api/reports/networks/{id}'
const VARIANT = '/api/ingest/networks/{id}/variants/{name}'

export const useVariants = (parent: Source<string>, enabled?: Source<boolean>) =>
  useAnswer(
    ['variants', 'list'],
    parent,
    async (id) => ({ parent: id, all: await answer(api.GET(`${REPORTS}/variants`, { params: { path: { id } } })) }),
    enabled,
  )

/** Without a revision it makes a new one. */
export const saveVariant = (id: string, name: string, { title, changes }: Content, revision?: number) =>
  answer(api.PUT(VARIANT, { params: { path: { id, name } }, body: { title, changes: [...changes], revision } }))

/** Returns once the reports have it too. */
export async function addVariant(id: string, name: string, content: Content) {
  await saveVariant(id, name, content)
  await answer(api.GET(`${REPORTS}/variants/{name}`, { params: { path: { id, name } } }))
  await cache.invalidateQueries({ queryKey: ['variants', 'list'] })
}

export const deleteVariant = (id: string, name: string, revision: number) =>
  answer(api.DELETE(VARIANT, { params: { path: { id, name }, query: { revision } } }))

export async function adoptVariant(id: string, name: string, revision: number) {
  const receipt = await answer(api.POST(`${VARIANT}/adopt`, { params: { path: { id, name }, query: { revision } } }))
  void cache.invalidateQueries({ queryKey: ['setup'] })
  return receipt
}

export interface ComparisonAddress {
  id: string
  variant: string[]
  availability?: boolean
}

export const useAlternatives = (address: Source<ComparisonAddress>, enabled: Source<boolean> = true) =>
  useAnswer(
    ['variants', 'comparison'],
    address,
    ({ id, ...query }) => answer(api.GET(`${REPORTS}/comparison`, { params: { path: { id }, query } })),
    () => toValue(enabled) && toValue(address).variant.length > 0,
  )

export const downloadComparison = ({ id, ...query }: ComparisonAddress, format: string) =>
  saveFile(`${id}-comparison.${format}`, () =>
    api.GET(`${REPORTS}/comparison/export`, { params: { path: { id }, query: { ...query, format } }, parseAs: 'blob' }),
  )
