import { answer } from './client'
import { whenServed } from './retry'

export function saveBlob(name: string, blob: Blob) {
  const href = URL.createObjectURL(blob)
  Object.assign(document.createElement('a'), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Saves an answer under the server's name for it, if it gives one. A plain link could not carry the token. */
export async function saveFile(name: string, ask: () => Promise<{ data?: Blob; error?: unknown; response: Response }>) {
  async function send() {
    const request = ask()
    return { blob: await answer(request), headers: (await request).response.headers }
  }
  const { blob, headers } = await whenServed(send, () => undefined)
  saveBlob(/filename="(.+)"/.exec(headers.get('Content-Disposition') ?? '')?.[1] ?? name, blob)
}
