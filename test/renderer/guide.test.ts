import { existsSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { renderGuide } from '../../renderer/dialogs/guide'

test('only links within the guide, and its own pictures, are kept', () => {
  const markdown = [
    '## Don’t *panic*',
    '[Up](#dont-panic) [out](https://example.org) [docs](model.md) <script>x</script>',
    '![A "farm"](pictures/farm.png) ![Elsewhere](https://example.org/a.png)',
  ].join('\n\n')
  const { html, sections } = renderGuide(markdown, { 'pictures/farm.png': '/assets/farm.png' })
  expect(sections).toEqual([{ id: 'guide-dont-panic', title: 'Don’t panic' }])
  expect(html.match(/<(a|img|script)\b[^>]*>/g)).toEqual([
    '<a href="#guide-dont-panic">',
    '<img src="/assets/farm.png" alt="A &#34;farm&#34;">',
  ])
})

test('each of the guide’s links to itself, and each picture, leads somewhere', () => {
  const markdown = readFileSync('docs/guide.md', 'utf8')
  const { html } = renderGuide(markdown, {})
  for (const [, id] of html.matchAll(/href="#([^"]*)"/g)) expect(html).toContain(`id="${id}"`)
  const pictures = [...markdown.matchAll(/!\[[^\]]*\]\(([^)]*)\)/g)].map(([, path]) => path)
  expect(pictures.length).toBeGreaterThan(0)
  const isBundled = (path) => /^pictures\/[^/]+\.png$/.test(path) && existsSync(`docs/${path}`)
  expect(pictures.filter((path) => !isBundled(path))).toEqual([])
})
