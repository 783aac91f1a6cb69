import { answer, api } from './client'

/** How to read a file that is ambiguous. An empty option is left to the file. */
export type ReadOptions = Partial<
  Record<'unit' | 'decimal' | 'dates' | 'zone' | 'encoding' | 'label' | 'pairs' | 'modules', string>
>

/** The server's limit. It may cut a larger upload off before the browser can read the reason. */
const LARGEST_FILE_MIB = 32

/** The file's own bytes: the server detects the encoding. */
function upload(id: string, file: File, options: ReadOptions & { replace?: string; check?: string }) {
  if (file.size > LARGEST_FILE_MIB * 2 ** 20)
    throw new Error(`It is larger than ${LARGEST_FILE_MIB} MiB, the limit for one file.`)
  const chosen = Object.fromEntries(Object.entries(options).filter(([, value]) => value))
  return {
    params: { path: { id }, query: { filename: file.name, ...chosen } },
    headers: { 'Content-Type': 'application/octet-stream' },
    body: '',
    bodySerializer: () => file,
  }
}

export const sendTopology = (id: string, file: File, options: ReadOptions) =>
  answer(api.PUT('/api/ingest/networks/{id}', upload(id, file, options)))

/** With `replace`, its snapshots take the place of earlier ones with their ids. */
export const sendDemand = (id: string, file: File, options: ReadOptions, replace: boolean) =>
  answer(
    api.POST('/api/ingest/networks/{id}/snapshots', upload(id, file, { ...options, replace: replace ? 'true' : '' })),
  )

/** Reads a file as `sendDemand` would, and stores nothing. */
export const checkDemand = (id: string, file: File, options: ReadOptions) =>
  answer(api.POST('/api/ingest/networks/{id}/snapshots', upload(id, file, { ...options, check: 'true' })))
