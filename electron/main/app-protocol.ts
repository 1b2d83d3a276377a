// Serves the window's files, so that it needs no file:// address and can reach no other file.
import { readFile } from 'node:fs/promises'
import { extname, join } from 'node:path'
import { protocol } from 'electron'

/** Set when bundling: the origin of Vite's server under `npm run dev`, and otherwise null. */
declare const DEV_SERVER: string | null

export const devServer = DEV_SERVER
const scheme = 'furrow'
export const pageOrigin = devServer ?? `${scheme}://app`
export const pageUrl = `${pageOrigin}/index.html`

export function isOwnUrl(url: string): boolean {
  return url.startsWith(`${pageOrigin}/`)
}

const contentSecurityPolicy = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "font-src 'self'",
  "img-src 'self' blob:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
].join('; ')

const contentTypes: Readonly<Record<string, string | undefined>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff': 'font/woff',
  '.woff2': 'font/woff2',
}

/** All that the bundler writes. No such name can climb out of the folder. */
const OWN_FILE = /^\/(index\.html|assets\/\w[\w.-]*)$/

async function respond({ url }: Request): Promise<Response> {
  const path = url.startsWith(pageOrigin) ? url.slice(pageOrigin.length) : ''
  const type = OWN_FILE.test(path) && contentTypes[extname(path)]
  const body = type && (await readFile(join(__dirname, 'renderer', path)).catch(() => undefined))
  if (!body) return new Response('Not found', { status: 404 })
  const headers = {
    'Content-Type': type,
    'Content-Security-Policy': contentSecurityPolicy,
    'X-Content-Type-Options': 'nosniff',
  }
  return new Response(body, { headers })
}

/** Electron takes this only before it is ready. */
export function registerAppScheme(): void {
  protocol.registerSchemesAsPrivileged([{ scheme, privileges: { standard: true, secure: true } }])
}

export function serveApp(): void {
  protocol.handle(scheme, respond)
}
