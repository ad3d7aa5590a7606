// WebKitGTK on a virtual screen, driven by the few WebDriver commands that its tests need.
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { createServer } = require('node:net');
const { setTimeout: sleep } = require('node:timers/promises');
const { find } = require('./find');

const PATIENCE = Number(process.env.PATIENCE ?? 60000);
const POLL_MS = 50;
/** WebDriver's codes. */
const KEYS = { PageUp: '\ue00e', PageDown: '\ue00f', End: '\ue010', ArrowRight: '\ue014' };

/** Why the tests cannot run here, if they cannot. */
const missing = !(find('webkit') && find('xvfb')) && 'it needs WebKitWebDriver and Xvfb, which only Linux has (Debian: webkit2gtk-driver, xvfb)';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function until(check, what) {
  for (const deadline = Date.now() + PATIENCE; Date.now() < deadline; await sleep(POLL_MS)) {
    if (await check()) return;
  }
  throw new Error(`Timed out waiting for ${what}`);
}

async function request(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body), signal: AbortSignal.timeout(PATIENCE) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
  return value;
}

/** It has the names of Playwright's page, so that the same helpers serve both. */
function pageOf(session) {
  const post = (path, body) => request('POST', `${session}/${path}`, body);
  const evaluate = (act, ...args) => post('execute/sync', { script: `return (${act})(...arguments)`, args });
  const perform = (source, ...actions) => post('actions', { actions: [{ ...source, id: source.type, actions }] });
  return {
    evaluate,
    async goto(url) {
      // A change of the hash alone would not load the page again.
      await post('url', { url: 'about:blank' });
      await post('url', { url });
    },
    waitForFunction: (check) => until(() => evaluate(check), check),
    keyboard: {
      press: (key) => perform({ type: 'key' }, { type: 'keyDown', value: KEYS[key] ?? key }, { type: 'keyUp', value: KEYS[key] ?? key }),
    },
    mouse: {
      click: (x, y) => perform({ type: 'pointer' }, { type: 'pointerMove', x: Math.round(x), y: Math.round(y) },
        { type: 'pointerDown', button: 0 }, { type: 'pointerUp', button: 0 }),
    },
  };
}

async function launch() {
  const screen = spawn(find('xvfb'), ['-displayfd', '1', '-nolisten', 'tcp', '-screen', '0', '1400x900x24'], { stdio: ['ignore', 'pipe', 'ignore'] });
  let driver;
  const stop = () => [driver, screen].forEach((child) => child?.kill());
  try {
    const [display] = await once(screen.stdout, 'data', { signal: AbortSignal.timeout(PATIENCE) });
    const port = await freePort();
    const origin = `http://127.0.0.1:${port}`;
    // The virtual screen has no graphics card, and no desktop to ask for its services.
    const env = { ...process.env, DISPLAY: `:${String(display).trim()}`, GDK_BACKEND: 'x11', WEBKIT_DISABLE_COMPOSITING_MODE: '1', NO_AT_BRIDGE: '1' };
    driver = spawn(find('webkit'), [`--port=${port}`, '--host=127.0.0.1'], { env, stdio: 'ignore' });
    await until(() => request('GET', `${origin}/status`).catch(() => false), 'WebKitWebDriver');
    const { sessionId } = await request('POST', `${origin}/session`, { capabilities: { alwaysMatch: { timeouts: { script: PATIENCE } } } });
    const session = `${origin}/session/${sessionId}`;
    await request('POST', `${session}/window/rect`, { width: 1280, height: 800 });
    return { page: pageOf(session), close: () => request('DELETE', session).finally(stop) };
  } catch (error) {
    stop();
    throw error;
  }
}

module.exports = { launch, missing };
