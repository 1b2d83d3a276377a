// Work on the disk goes through here, so that it happens in the order asked and ends before a quit.
const lastInLine = new Map<string, Promise<unknown>>()

export function inTurn<Value>(path: string, work: () => Promise<Value>): Promise<Value> {
  const done = (lastInLine.get(path) ?? Promise.resolve()).then(work)
  const settled = Promise.allSettled([done]).then(() => {
    if (lastInLine.get(path) === settled) lastInLine.delete(path)
  })
  lastInLine.set(path, settled)
  return done
}

export async function finishWrites(): Promise<void> {
  while (lastInLine.size > 0) await Promise.all(lastInLine.values())
}
