import { fetchSettings } from '@/api/networks'
import { whenServed } from '@/api/retry'
import type { Pairs, SnapshotReceipt } from '@/api/schema'
import { checkDemand, type ReadOptions, sendDemand, sendTopology } from '@/api/uploads'
import { count } from '@/format'
import { computed, reactive, ref } from 'vue'
import { isIgnored, spanOf, summarise } from './receipt'

/** What became of one file. With neither a summary nor a refusal, it is still being read. */
export interface Outcome {
  file: string
  summary?: string
  warnings?: string[]
  refusal?: string
  /** Why the server has asked for the file again later. */
  delay?: string
  /** Set while the file waits to be told what its pairs stand for. */
  answer?: (pairs: Pairs) => void
  /** Only for a demand file. */
  receipt?: SnapshotReceipt
  /** Sends the file again in place of the readings that it repeats. Only where some of it was ignored. */
  replace?: () => Promise<void>
  /** Sends a topology again, with the modules that were not read. */
  readModules?: () => Promise<unknown>
}

/** Whether a file holds pairs, and nobody has said how to read them. A wrong guess would stay in the history. */
async function isInDoubt(network: string, file: File, read: ReadOptions): Promise<boolean> {
  if (read.pairs) return false
  const { pairs, k } = await fetchSettings(network)
  return pairs == null && k !== 0 && (await checkDemand(network, file, read)).hasPairs
}

/** Sends a network's files, and keeps each one's outcome to show beside its drop zone. */
export function useUploads() {
  const options = ref<ReadOptions>({ unit: '', decimal: '', dates: '', pairs: '', modules: '' })
  const topology = ref<Outcome>()
  const demands = ref<Outcome[]>([])
  const receipts = computed(() => demands.value.flatMap(({ receipt }) => receipt ?? []))

  async function settle(
    file: File,
    show: (outcome: Outcome) => void,
    send: (pending: Outcome) => Promise<Omit<Outcome, 'file'>>,
  ) {
    const outcome = reactive<Outcome>({ file: file.name })
    show(outcome)
    const served = whenServed(
      () => send(outcome),
      (reason) => (outcome.delay = reason),
    )
    Object.assign(outcome, await served.catch((error: Error) => ({ refusal: error.message })))
  }

  /** The user's answer about pairs is kept in `read` for the other files of the drop. */
  const uploadDemand = (
    network: string,
    file: File,
    read: ReadOptions,
    place: number,
    replace: boolean,
  ): Promise<void> =>
    settle(
      file,
      (outcome) => (demands.value[place] = outcome),
      async (outcome) => {
        if (await isInDoubt(network, file, read)) {
          read.pairs = await new Promise<Pairs>((answer) => (outcome.answer = answer))
          outcome.answer = undefined
        }
        const receipt = await sendDemand(network, file, read, replace)
        return {
          summary: summarise(receipt),
          warnings: receipt.warnings,
          receipt,
          replace: receipt.repeated.some(isIgnored) ? () => uploadDemand(network, file, read, place, true) : undefined,
        }
      },
    )

  async function uploadDemands(network: string, files: File[]) {
    demands.value = []
    const read = { ...options.value }
    for (const file of files) await uploadDemand(network, file, read, demands.value.length, false)
  }

  /** Tells whether the file also holds demand. */
  async function readTopology(network: string, file: File, read: ReadOptions, isNew: boolean): Promise<boolean> {
    let withDemand = false
    await settle(
      file,
      (outcome) => (topology.value = outcome),
      async () => {
        const { nodes, links, format, warnings, hasDemand, unreadModules } = await sendTopology(network, file, read)
        withDemand = hasDemand
        const note = hasDemand && !isNew ? ' The file also holds demand: drop it under Demand to use that.' : ''
        return {
          summary: `${count(nodes, 'node')} and ${count(links, 'link')}, read as ${format}.${note}`,
          warnings,
          readModules: unreadModules
            ? () => readTopology(network, file, { ...read, modules: 'true' }, isNew)
            : undefined,
        }
      },
    )
    return withDemand
  }

  /** A new network starts with the demand inside its file, if there is any. A running one keeps its own. */
  async function uploadTopology(network: string, file: File, isNew: boolean): Promise<boolean> {
    const withDemand = await readTopology(network, file, options.value, isNew)
    // Not awaited: it may have a question to ask.
    if (withDemand && isNew) void uploadDemands(network, [file])
    return !topology.value?.refusal
  }

  return {
    options,
    topology,
    demands,
    uploadTopology,
    uploadDemands,
    suggestsDuplex: computed(() => receipts.value.some(({ looksDuplex }) => looksDuplex)),
    span: computed(() => spanOf(receipts.value)),
    lastSnapshot: computed(() => receipts.value.at(-1)?.id),
  }
}
