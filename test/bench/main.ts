import { availableParallelism, cpus } from 'node:os'
import { Command } from 'commander'
import { builtInCases, casesIn } from './cases'
import { frames } from './frames'
import { importing } from './importing'
import { largest } from './largest'
import { mods } from './mods'
import { proofs } from './proofs'
import { quality } from './quality'
import { rivals } from './rivals'
import { speed } from './speed'
import { stopping } from './stopping'

const sections = { quality, rivals, proofs, speed, stopping, largest, importing, mods, frames }

export async function main(prepareApp) {
  const command = new Command('npm run bench --')
    .argument('[sections...]', `any of ${Object.keys(sections).join(', ')}; all by default`)
    .option('--cases <folder>', 'text maps with a best.json, in place of the built-in cases')
    .option('--only <pattern>', 'the cases whose names match', (text) => new RegExp(text))
    .option('--seeds <count>', 'runs of each case', Number, 10)
    .option('--save <file>', 'a save to import, in place of a made-up one')
    .parse()
  const unknown = command.args.find((name) => !Object.hasOwn(sections, name))
  if (unknown) command.error(`There is no section "${unknown}".`)
  const { cases: folder, only = /./, ...options } = command.opts()
  const cases = (folder ? casesIn(folder) : builtInCases()).filter(({ name }) => only.test(name))

  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`)
  for (const name of command.args.length > 0 ? command.args : Object.keys(sections)) {
    console.log(`\n## ${name}\n`)
    await sections[name]({ ...options, cases, prepareApp })
  }
}
