import { expect } from '@playwright/test'
import { type ChildProcess, spawn } from 'node:child_process'
import { once } from 'node:events'
import { existsSync, mkdtempSync, rmSync } from 'node:fs'
import { type AddressInfo, createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import type { SnapshotReport } from '../../src/api/schema'

export const ROOT = resolve(import.meta.dirname, '../../..')
const JAR = join(ROOT, 'app/target/quarkus-app/quarkus-run.jar')
const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, 'bin', 'java') : 'java'
const PATIENTLY = { timeout: 100_000, intervals: [100] }

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address() as AddressInfo
  await once(server.close(), 'close')
  return port
}

async function end(running: ChildProcess | undefined) {
  if (running?.exitCode === null && running.kill()) await once(running, 'exit')
}

/** The packaged product, serving on its own embedded Kafka broker. */
export class Product {
  readonly url: string
  private readonly folder = mkdtempSync(join(tmpdir(), 'lambdaplan-browser-'))
  private process?: ChildProcess
  private broker?: ChildProcess
  private log = ''

  private constructor(
    private readonly port: number,
    private readonly kafkaPort: number,
    private readonly javaOptions: string[],
  ) {
    this.url = `http://127.0.0.1:${port}`
  }

  /** Tests are over before the optimising compiler pays off. A benchmark keeps it, as users do. */
  static async launch({ optimised = false } = {}): Promise<Product> {
    if (!existsSync(JAR)) throw new Error('The product is not built: run ./mvnw package -DskipTests first.')
    const product = new Product(await freePort(), await freePort(), optimised ? [] : ['-XX:TieredStopAtLevel=1'])
    await product.start()
    return product
  }

  private run(command: string[], environment: Record<string, string> = {}): ChildProcess {
    const options = [`@${join(ROOT, 'app/src/main/jvm.options')}`, ...this.javaOptions]
    const started = spawn(JAVA, [...options, '-jar', JAR, ...command, '--data-dir', this.folder], {
      env: { ...process.env, ...environment },
    })
    process.once('exit', () => started.kill('SIGKILL'))
    for (const stream of [started.stdout, started.stderr]) stream.on('data', (text) => (this.log += text))
    return started
  }

  /** With `brokerApart`, the same broker runs in a process of its own, so that it can fail alone. */
  async start(environment: Record<string, string> = {}, { brokerApart = false } = {}) {
    const embedded = ['--kafka-port', `${this.kafkaPort}`]
    if (brokerApart) this.broker = this.run(['broker', ...embedded])
    const kafka = brokerApart ? ['--kafka', `127.0.0.1:${this.kafkaPort}`] : embedded
    const started = (this.process = this.run(['serve', '--no-demo', '--port', `${this.port}`, ...kafka], environment))
    const ready = async () =>
      started.exitCode !== null || (await fetch(`${this.url}/q/health/ready`).catch(() => undefined))?.ok
    await expect.poll(ready, PATIENTLY).toBe(true)
    expect(started.exitCode, this.log).toBeNull()
  }

  async stop() {
    await end(this.process)
    await end(this.broker)
  }

  /** Holds a broker that runs apart still, for as long as `meanwhile` takes. */
  async withBrokerFrozen(meanwhile: () => Promise<void>) {
    expect(this.broker?.kill('SIGSTOP')).toBe(true)
    await meanwhile().finally(() => this.broker?.kill('SIGCONT'))
  }

  async remove() {
    await this.stop()
    rmSync(this.folder, { recursive: true, force: true })
  }

  send(method: string, path: string, body?: string | object, token?: string): Promise<Response> {
    const headers = { 'Content-Type': 'application/json', ...(token ? { Authorization: `Bearer ${token}` } : {}) }
    return fetch(this.url + path, { method, headers, body: typeof body === 'object' ? JSON.stringify(body) : body })
  }

  async ingest(method: string, path: string, body?: string | object, token?: string) {
    const response = await this.send(method, `/api/ingest/networks/${path}`, body, token)
    expect(response.ok, await response.text()).toBe(true)
  }

  async report<T>(path: string): Promise<T> {
    return (await this.send('GET', `/api/reports/networks/${path}`)).json()
  }

  /** Sends a snapshot, and waits for its plans. */
  async plan(
    network: string,
    snapshot: { id: string; time?: string; demand?: Record<string, number>; connections?: object[] },
  ): Promise<SnapshotReport> {
    await this.ingest('POST', `${network}/snapshots`, snapshot)
    const read = () => this.report<SnapshotReport>(`${network}/snapshots/${snapshot.id}`)
    await expect.poll(async () => (await read()).state, PATIENTLY).toBe('planned')
    return read()
  }
}
