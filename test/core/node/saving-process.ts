import { writeSafely } from '#core/node/safe-write'

// Saves a file of one repeated byte, then of the next, until it is killed.
async function keepSaving(path, size) {
  for (let turn = 0; ; turn++) {
    await writeSafely(path, Buffer.alloc(size, turn % 256), { backup: true })
    if (turn === 0) console.log('saving')
  }
}

keepSaving(process.argv[2], Number(process.argv[3])).catch((error) => console.log(error.message))
