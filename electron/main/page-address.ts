/** Set when bundling: the origin of Vite's server under `npm run dev`, and otherwise null. */
declare const DEV_SERVER: string | null

export const devServer = DEV_SERVER
export const scheme = 'furrow'
export const pageOrigin = devServer ?? `${scheme}://app`
export const pageUrl = `${pageOrigin}/index.html`

export function isOwnUrl(url: string): boolean {
  return url.startsWith(`${pageOrigin}/`)
}
