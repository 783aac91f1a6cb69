import { createHash, generateKeyPairSync, randomUUID, sign } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { text } from 'node:stream/consumers'

export const CLIENT_ID = 'lambdaplan'

const encoded = (part: object) => Buffer.from(JSON.stringify(part)).toString('base64url')

/** An OpenID Connect provider on loopback that signs everyone in with the write role, and insists on PKCE. */
export async function startIdentityProvider() {
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 })
  const challenges = new Map<string, string | null>()

  function token(): string {
    const now = Math.floor(Date.now() / 1000)
    const claims = {
      iss: issuer,
      aud: CLIENT_ID,
      sub: 'planner',
      iat: now,
      exp: now + 600,
      groups: ['lambdaplan-write'],
    }
    const signed = `${encoded({ alg: 'RS256', typ: 'JWT', kid: 'only' })}.${encoded(claims)}`
    return `${signed}.${sign('sha256', Buffer.from(signed), privateKey).toString('base64url')}`
  }

  const server = createServer(async (request, response) => {
    const { pathname, searchParams } = new URL(request.url ?? '', issuer)
    const json = (body: object, status = 200) =>
      response
        .writeHead(status, { 'Content-Type': 'application/json', 'Access-Control-Allow-Origin': '*' })
        .end(JSON.stringify(body))
    if (pathname === '/authorize') {
      const code = randomUUID()
      challenges.set(code, searchParams.get('code_challenge'))
      response
        .writeHead(302, {
          Location: `${searchParams.get('redirect_uri')}?code=${code}&state=${searchParams.get('state')}`,
        })
        .end()
    } else if (pathname === '/token') {
      const form = new URLSearchParams(await text(request))
      const proof = createHash('sha256')
        .update(form.get('code_verifier') ?? '')
        .digest('base64url')
      if (challenges.get(form.get('code') ?? '') !== proof) json({ error: 'invalid_grant' }, 400)
      else json({ access_token: token(), id_token: token(), token_type: 'Bearer', expires_in: 600 })
    } else if (pathname === '/keys') {
      json({ keys: [{ ...publicKey.export({ format: 'jwk' }), kid: 'only', use: 'sig', alg: 'RS256' }] })
    } else {
      json({
        issuer,
        authorization_endpoint: `${issuer}/authorize`,
        token_endpoint: `${issuer}/token`,
        jwks_uri: `${issuer}/keys`,
      })
    }
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  const issuer: string = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { issuer, token }
}
