// What must hold alike in Firefox and WebKit, whose drivers differ in all else.
const assert = require('node:assert/strict');
const { paintsTapes } = require('./painted');

/** A page that sends its sandboxed frame to the first answer, and keeps the step that it hears of in `heard`. */
const SANDBOX_HOST = `<script>onmessage = ({ data, source }) => {
  if (data.event === 'ready') source.postMessage({ type: data.type, method: 'seekSolution', args: [1] }, '*');
  window.heard = data.state.step;
}</script><iframe sandbox="allow-scripts" src="/dist/index.html?n=4"></iframe>`;

/** The page's `el` has n = 12. */
async function assertSeeksAndExports(page) {
  assert.equal(await page.evaluate(async () => (await el.seek(1e9)).step), 11802059);
  assert.equal(await page.evaluate(async () => (await createImageBitmap(await el.export('png'))).width), 1920);
  assert.ok(await page.evaluate(paintsTapes));
}

module.exports = { SANDBOX_HOST, assertSeeksAndExports };
