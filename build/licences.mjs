// Gathers the licences of the packages that a build really holds.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from './folders.mjs'

/** @typedef {Awaited<ReturnType<typeof import('vite').build>>} Build */

/**
 * @param {Build[]} builds
 * @returns {string[]} Folders, from the project's root.
 */
function packagesIn(builds) {
  return builds
    .flat()
    .flatMap((build) => ('output' in build ? build.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : file.originalFileNames))
    .flatMap((path) => /node_modules\/(.*node_modules\/)?(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? [])
}

/** @param {string} folder */
function noticeOf(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(root, folder, file), 'utf8').trim()
  const { name, version, license, author } = JSON.parse(read('package.json'))
  const texts = readdirSync(join(root, folder))
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map(read)
  // A few packages name their licence and ship no text of it.
  const credit = `By ${author?.name ?? author ?? 'its authors'}, under the ${license} licence.`
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || credit}\n`
}

/**
 * @param {string} folder Where licences.txt goes.
 * @param {Build[]} builds
 * @param {string[]} [unbundled] Packages that are carried whole.
 */
export function writeLicences(folder, builds, unbundled = []) {
  const packages = new Set([
    ...packagesIn(builds),
    ...unbundled.map((name) => `node_modules/${name}`),
  ])
  const notices = [...packages].sort().map(noticeOf)
  writeFileSync(join(folder, 'licences.txt'), notices.join(`\n${'-'.repeat(72)}\n\n`))
}
