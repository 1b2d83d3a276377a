import { Marked, type Tokens } from 'marked'

export interface Guide {
  readonly html: string
  readonly sections: readonly { readonly id: string; readonly title: string }[]
}

/** As GitHub makes it, so that the guide's links to its own headings work in both. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-')
}

const escaped = (text: string): string =>
  text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

/**
 * The guide as a page that needs nothing outside the app. `pictures` has the address of each by its
 * path in the guide. A link to anywhere else is left as its words, and raw HTML is left out.
 */
export function renderGuide(markdown: string, pictures: Partial<Record<string, string>>): Guide {
  const sections: Guide['sections'][number][] = []
  const marked = new Marked({
    renderer: {
      heading({ depth, text, tokens }: Tokens.Heading): string {
        if (depth === 1) return ''
        const id = `guide-${anchorOf(text)}`
        if (depth === 2) sections.push({ id, title: text.replace(/[*_`]/g, '') })
        // The dialog's own title is of the second level.
        const tag = `h${Math.min(depth + 1, 6)}`
        return `<${tag} id="${id}" tabindex="-1">${this.parser.parseInline(tokens)}</${tag}>`
      },
      link({ href, tokens }: Tokens.Link): string {
        const words = this.parser.parseInline(tokens)
        return href.startsWith('#')
          ? `<a href="#guide-${escaped(href.slice(1))}">${words}</a>`
          : words
      },
      image({ href, text }: Tokens.Image): string {
        const address = pictures[href]
        return address ? `<img src="${escaped(address)}" alt="${escaped(text)}">` : ''
      },
      html: () => '',
    },
  })
  return { html: marked.parse(markdown, { async: false }), sections }
}
