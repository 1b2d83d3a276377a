import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import { fileArgument } from '../../../electron/main/file-argument'

const folder = resolve('/farms')
const farm = resolve('/farms/my farm.furrow')

test.for([
  ['a relative path', ['furrow', 'my farm.furrow'], false],
  ['an absolute path among switches', ['furrow', '--no-sandbox', farm, '--lang=de'], false],
  ['a path after the folder of the app', ['electron', '--inspect=0', 'out/app', farm], true],
  ['an address from a file manager', ['furrow', pathToFileURL(farm).href], false],
])('finds %s', ([, commandLine, namesApp]) => {
  expect(fileArgument(commandLine, folder, namesApp)).toBe(farm)
})

test('finds no file in switches and the folder of the app', () => {
  expect(fileArgument(['electron', '--no-sandbox', 'out/app', ''], folder, true)).toBeUndefined()
})
