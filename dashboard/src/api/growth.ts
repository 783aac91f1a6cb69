import { type MaybeRefOrGetter as Source, toValue } from 'vue'
import { useAnswer } from './cache'
import { answer, api } from './client'
import { saveFile } from './files'
import type { GrowthRequest } from './schema'

const STUDIES = '/api/reports/networks/{id}/growth'
const STUDY = `${STUDIES}/{growth}` as const

/** Newest first, and without their results. */
export const useStudies = (network: Source<string>, enabled?: Source<boolean>) =>
  useAnswer(
    ['growth', 'studies'],
    network,
    async (id) => ({ network: id, all: await answer(api.GET(STUDIES, { params: { path: { id } } })) }),
    enabled,
  )

export const useStudy = (network: Source<string>, study: Source<string | undefined>) =>
  useAnswer(
    ['growth', 'study'],
    () => ({ id: toValue(network), growth: toValue(study) ?? '' }),
    (path) => answer(api.GET(STUDY, { params: { path } })),
    () => toValue(study) !== undefined,
  )

export const askForGrowth = (id: string, body: GrowthRequest) =>
  answer(api.POST('/api/ingest/networks/{id}/growth', { params: { path: { id } }, body }))

export const downloadStudy = (id: string, growth: string, format: string) =>
  saveFile(`${id}-growth.${format}`, () =>
    api.GET(`${STUDY}/export`, { params: { path: { id, growth }, query: { format } }, parseAs: 'blob' }),
  )
