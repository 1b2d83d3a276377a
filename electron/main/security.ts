// Keeps the window off the network, on its own page, and without powers that it does not need.
import { app, session, type WebContents } from 'electron'
import { devServer, isOwnUrl, pageOrigin, pageUrl } from './app-protocol'

const permissions: readonly string[] = ['clipboard-read', 'clipboard-sanitized-write']

const ownPrefixes = [
  `${pageOrigin}/`,
  `blob:${pageOrigin}/`,
  ...(devServer ? [`${devServer.replace('http', 'ws')}/`, 'devtools://'] : []),
]

function secureContents(contents: WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }))
  contents.on('will-attach-webview', (event) => event.preventDefault())
  contents.on('will-frame-navigate', (event) => {
    const isHotReload = devServer !== null && event.url === pageUrl
    if (!isHotReload) event.preventDefault()
  })
  // WebRTC heeds neither the content security policy nor the filter on requests.
  contents.setWebRTCIPHandlingPolicy('disable_non_proxied_udp')
}

/** Electron takes these only before it is ready. */
export function secureApp(): void {
  // With no address to go to, Chromium's own requests fail too, such as fetching a dictionary.
  const exception = devServer ? ', EXCLUDE localhost' : ''
  app.commandLine.appendSwitch('host-resolver-rules', `MAP * ^NOTFOUND${exception}`)
  app.commandLine.appendSwitch('no-proxy-server')
  app.on('web-contents-created', (_, contents) => secureContents(contents))
}

export function secureSession(): void {
  const { defaultSession } = session
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.on('will-download', (event) => event.preventDefault())
  defaultSession.webRequest.onBeforeRequest(({ url }, decide) =>
    decide({ cancel: !ownPrefixes.some((prefix) => url.startsWith(prefix)) }),
  )
  defaultSession.setPermissionRequestHandler((_, permission, decide, { requestingUrl }) =>
    decide(permissions.includes(permission) && isOwnUrl(requestingUrl)),
  )
  defaultSession.setPermissionCheckHandler(
    (_, permission, origin) => permissions.includes(permission) && isOwnUrl(`${origin}/`),
  )
}
