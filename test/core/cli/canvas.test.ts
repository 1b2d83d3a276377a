import { expect, test } from 'vitest'
import { folderWith } from './furrow'

test('a picture says when no font has a sign of a name, and only then', async () => {
  // A Han sign too new and rare for the fonts that systems come with.
  const rare = '\u{31f4c}'
  const folder = folderWith({ [`${rare}.txt`]: '.S.', 'Ферма.txt': '.S.' })
  const notes = async (line) => (await folder.run(`export ${line} --png a.png`)).stderr
  expect(await notes(`${rare}.txt`)).toContain(`No font on this computer has "${rare}"`)
  expect(await notes(`${rare}.txt --no-title`)).toBe('')
  expect(await notes('Ферма.txt')).toBe('')
})
