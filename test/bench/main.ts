import { availableParallelism, cpus } from 'node:os'
import { Command, InvalidArgumentError } from 'commander'
import { builtInCases, casesIn } from './cases'
import { colonies } from './colony-proofs'
import { enginesOf } from './engines'
import { farms } from './farms'
import { frames } from './frames'
import { importing } from './importing'
import { largest } from './largest'
import { mods } from './mods'
import { quality, reaching } from './quality'
import { rivals } from './rivals'
import { figures, speed } from './speed'
import { starting } from './starting'
import { stopping } from './stopping'

const comparing = { colonies, quality, reaching, speed }
const sections = {
  ...comparing,
  farms,
  figures,
  rivals,
  starting,
  stopping,
  largest,
  importing,
  mods,
  frames,
}

/** "3" is 1, 2 and 3, and "4-6" is 4, 5 and 6. */
function numbersIn(text) {
  const [, first = '1', last] = /^(?:(\d+)-)?(\d+)$/.exec(text) ?? []
  if (!(Number(last) >= Number(first)))
    throw new InvalidArgumentError('Give a count, or a range such as 4-6.')
  return Array.from({ length: last - first + 1 }, (_, at) => Number(first) + at)
}

export async function main({ prepareApp, buildRelease1 }) {
  const command = new Command('npm run bench --')
    .argument('[sections...]', `any of ${Object.keys(sections).join(', ')}; all by default`)
    .option('--cases <folder>', 'text maps with a best.json, in place of the built-in cases')
    .option('--only <pattern>', 'the cases whose names match', (text) => new RegExp(text))
    .option('--seeds <range>', 'the seeds of each case, as a count or as 4-6', numbersIn, [1, 2, 3])
    .option('--colonies <range>', 'the made-up colonies, likewise', numbersIn, numbersIn('8'))
    .option('--save <file>', 'a real save, beside or in place of the made-up ones')
    .option('--cold', 'start new threads for each run, as the command line does')
    .option('--alone', 'leave release 1 out')
    .parse()
  const unknown = command.args.find((name) => !Object.hasOwn(sections, name))
  if (unknown) command.error(`There is no section "${unknown}".`)
  const { cases: folder, only = /./, cold, alone, ...options } = command.opts()
  const cases = (folder ? casesIn(folder) : builtInCases()).filter(({ name }) => only.test(name))
  const chosen = command.args.length > 0 ? command.args : Object.keys(sections)

  console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.version}`)
  const compares = !alone && chosen.some((name) => Object.hasOwn(comparing, name))
  const engines = enginesOf(compares ? await buildRelease1() : undefined, cold)
  for (const name of chosen) {
    console.log(`\n## ${name}\n`)
    await sections[name]({ ...options, folder, only, cases, engines, prepareApp })
  }
}
