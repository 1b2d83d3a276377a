// Work on the disk goes through here, so that it happens in the order asked and ends before a quit.
const queueTails = new Map<string, Promise<unknown>>()

export function enqueue<Value>(path: string, work: () => Promise<Value>): Promise<Value> {
  const done = (queueTails.get(path) ?? Promise.resolve()).then(work)
  const settled = Promise.allSettled([done]).then(() => {
    if (queueTails.get(path) === settled) queueTails.delete(path)
  })
  queueTails.set(path, settled)
  return done
}

export async function finishWrites(): Promise<void> {
  while (queueTails.size > 0) await Promise.all(queueTails.values())
}
