import { bearer } from '@/access/credentials'
import createClient from 'openapi-fetch'
import type { paths } from './schema'

/** A refusal in the server's own words, or with status 0 no answer at all. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message)
  }
}

export const api = createClient<paths>()

api.use({
  onRequest({ request }) {
    if (bearer.value) request.headers.set('Authorization', `Bearer ${bearer.value}`)
  },
})

export function whenUnauthorised(react: () => void) {
  api.use({
    onResponse({ response }) {
      if (response.status === 401) react()
    },
  })
}

/** A request's body, or an `ApiError` with the detail of its problem document. */
export async function answer<T>(request: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError(0, 'The server cannot be reached.')
  })
  if (response.ok) return data as T
  const detail = (error as { detail?: string } | undefined)?.detail
  throw new ApiError(response.status, detail ? sentence(detail) : `The server answered ${response.status}.`)
}

/** Only the full stop is added: the first word may be a file's or a setting's name, whose case matters. */
const sentence = (text: string) => (/[.?!]$/.test(text) ? text : `${text}.`)
