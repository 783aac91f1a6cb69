import { answer, api } from './client'
import { saveFile } from './files'
import type { SampleRequest } from './schema'

export const sendSample = (id: string, body: SampleRequest) =>
  answer(api.POST('/api/ingest/networks/{id}/sample', { params: { path: { id } }, body }))

export const downloadTemplate = (id: string, kind: string) =>
  saveFile(`${id}-demand.csv`, () =>
    api.GET('/api/reports/networks/{id}/demand-template', {
      params: { path: { id }, query: { kind } },
      parseAs: 'blob',
    }),
  )
