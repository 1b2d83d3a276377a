import { createSocket } from 'node:dgram'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { appFolder } from '../../../build/folders.mjs'
import { refusal, startApp } from './shell'

/** Listens on this machine, and notes whatever reaches it. */
async function startListener() {
  const heard = []
  const server = createServer((_, response) => response.end())
  server.on('connection', () => heard.push('tcp')).listen(0, '127.0.0.1')
  const socket = createSocket('udp4', () => heard.push('udp')).bind(0, '127.0.0.1')
  await Promise.all([once(server, 'listening'), once(socket, 'listening')])
  onTestFinished(() => [server, socket].forEach((one) => one.close()))
  const [tcp, udp] = [server, socket].map((one) => `127.0.0.1:${one.address().port}`)
  return { heard, tcp, udp }
}

test('the page has the bridge, and nothing of Node', async () => {
  const { app, page } = await startApp()
  const kinds = await page.evaluate(() =>
    ['furrow', 'require', 'process', 'Buffer'].map((name) => typeof window[name]),
  )
  expect(kinds).toEqual(['object', 'undefined', 'undefined', 'undefined'])
  const preferences = await app.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows()[0].webContents.getLastWebPreferences(),
  )
  expect(preferences).toMatchObject({ sandbox: true, contextIsolation: true, webSecurity: true })
})

test('the content security policy stops inline code and styles', async () => {
  const { page } = await startApp()
  await page.evaluate(() => {
    window.stopped = []
    addEventListener('securitypolicyviolation', (event) => stopped.push(event.violatedDirective))
    document.head.append(Object.assign(document.createElement('script'), { text: 'ran = 1' }))
    document.body.insertAdjacentHTML('beforeend', '<style>*{}</style><img src="x" onerror="ran=1">')
    setTimeout('ran = 1')
  })
  await expect
    .poll(() => page.evaluate(() => window.stopped.sort()))
    .toEqual(['script-src', 'script-src-attr', 'script-src-elem', 'style-src-elem'])
  expect(await page.evaluate(() => window.ran)).toBeUndefined()
})

test('nothing reaches the network, from the page or from Chromium', async () => {
  const { heard, tcp, udp } = await startListener()
  const { app, page } = await startApp()
  await page.evaluate(
    async ([tcp, udp]) => {
      const ended = (target) => new Promise((end) => (target.onerror = target.onload = end))
      const urls = [`stun:${udp}`, `turn:${tcp}?transport=tcp`]
      const peer = new RTCPeerConnection({ iceServers: [{ urls, username: 'a', credential: 'b' }] })
      const gathered = new Promise((end) => (peer.onicecandidate = (e) => e.candidate || end()))
      peer.createDataChannel('')
      document.head.insertAdjacentHTML('beforeend', `<link rel="preconnect" href="http://${tcp}">`)
      await Promise.allSettled([
        fetch(`http://${tcp}`),
        ended(Object.assign(new Image(), { src: `http://${tcp}` })),
        (async () => ended(new WebSocket(`ws://${tcp}`)))(),
        peer.setLocalDescription().then(() => gathered),
      ])
    },
    [tcp, udp],
  )
  // A session of its own has no filter on requests, like Chromium's errands.
  const failures = await app.evaluate(({ session }, url) => {
    const sessions = [session.defaultSession, session.fromPartition('other')]
    return Promise.all(sessions.map((one) => one.fetch(url).catch((error) => error.message)))
  }, `http://${tcp}`)
  expect(failures).toEqual(['net::ERR_BLOCKED_BY_CLIENT', 'net::ERR_NAME_NOT_RESOLVED'])
  expect(heard).toEqual([])

  await fetch(`http://${tcp}`)
  expect(heard).toEqual(['tcp'])
})

test('the page cannot leave, or open another window', async () => {
  const { heard, tcp } = await startListener()
  const { app, page, request } = await startApp()
  await app.evaluate(({ BrowserWindow }) => {
    globalThis.attempts = []
    const { webContents } = BrowserWindow.getAllWindows()[0]
    webContents.on('will-frame-navigate', (event) => attempts.push(event.defaultPrevented))
  })
  expect(await page.evaluate((url) => window.open(url), `http://${tcp}`)).toBeNull()
  await page.evaluate((url) => void (location.href = url), `http://${tcp}`)
  await expect.poll(() => app.evaluate(() => globalThis.attempts)).toEqual([true])
  expect(await request('about')).toMatchObject({ ok: true })
  expect([page.url(), app.windows().length, heard]).toEqual(['furrow://app/index.html', 1, []])
})

test('the clipboard is the only permission', async () => {
  const { page } = await startApp()
  const states = await page.evaluate(async () => {
    const names = ['clipboard-read', 'camera', 'microphone', 'geolocation', 'notifications']
    const found = await Promise.all(names.map((name) => navigator.permissions.query({ name })))
    return [...found.map(({ state }) => state), await Notification.requestPermission()]
  })
  expect(states).toEqual(['granted', ...Array(5).fill('denied')])
  const roundTrip = await page.evaluate(async () => {
    await navigator.clipboard.writeText('.S.')
    return navigator.clipboard.readText()
  })
  expect(roundTrip).toBe('.S.')
})

test('a request from any other window is refused', async () => {
  const { app } = await startApp()
  const outcome = await app.evaluate(
    async ({ BrowserWindow }, preload) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } })
      await other.loadURL('furrow://app/index.html')
      return other.webContents.executeJavaScript('furrow.about()').finally(() => other.destroy())
    },
    join(appFolder, 'preload.js'),
  )
  expect(outcome).toEqual(refusal(/only from its own window/))
})

test('a request with the wrong values is refused by name', async () => {
  const { request } = await startApp()
  expect(await request('setTitle', 5, true)).toEqual(refusal(/setTitle/))
  expect(await request('chooseToSave', 'program', 'a')).toEqual(refusal(/chooseToSave/))
  expect(await request('optimize', { problem: {}, settings: {} })).toEqual(refusal(/problem\.map/))
})
