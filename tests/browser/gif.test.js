// The animation, as the browser's own decoder reads it.
const assert = require('node:assert/strict');
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { app, click, folder } = require('./support');
const { assertAlike, save } = require('./support/files');
const { paintsTapes } = require('./support/painted');

const DOWN_TINT = { light: [0xc9, 0xee, 0xdd], dark: [0x14, 0x4a, 0x39] };

/** Runs in the page. For each frame, its time and the first column that has a patch of `colour`. */
async function watch(colour) {
  const file = await el.export('gif');
  const decoder = new ImageDecoder({ data: await file.arrayBuffer(), type: file.type });
  await decoder.tracks.ready;
  await decoder.completed;
  const context = Object.assign(document.createElement('canvas'), { width: 1280, height: 720 }).getContext('2d', { willReadFrequently: true });
  const frames = [];
  for (let frameIndex = 0; frameIndex < decoder.tracks.selectedTrack.frameCount; frameIndex++) {
    const { image } = await decoder.decode({ frameIndex });
    context.drawImage(image, 0, 0);
    const pixels = context.getImageData(0, 0, 1280, 720).data;
    const has = (pixel) => colour.every((channel, index) => pixels[4 * pixel + index] === channel);
    let left = Infinity;
    for (let pixel = 0; pixel < 1280 * 720; pixel++) {
      if (pixels[4 * pixel] === colour[0] && [0, 1, 2, 3, 4, 5].every((step) => has(pixel + step * 1281))) left = Math.min(left, pixel % 1280);
    }
    frames.push({ ms: image.duration / 1000, left });
    image.close();
  }
  return { frames, last: context.canvas.toDataURL().split(',')[1], loops: decoder.tracks.selectedTrack.repetitionCount === Infinity, bytes: file.size };
}

for (const theme of ['light', 'dark']) {
  test(`a tape slides from one place to the next, and the picture rests there: ${theme}`, async (t) => {
    const page = await app(t, { n: 4, from: 9, to: 10, panels: 'tapes,caption', theme });
    const { frames, last, loops, bytes } = await page.evaluate(watch, DOWN_TINT[theme]);
    const places = frames.map(({ left }) => left);
    const between = new Set(places.filter((left) => left > places[0] && left < places.at(-1)));
    assert.ok(between.size >= 6, `${places}`);
    assert.deepEqual(places, places.toSorted((one, other) => one - other));
    assert.deepEqual(frames.map(({ ms }) => (ms >= 2000 ? 'rest' : ms)), ['rest', ...Array(13).fill(50), 'rest']);
    await page.evaluate(() => el.seek(10));
    const picture = readFileSync(await save(page, 'png', join(folder(t), 'step.png')));
    await assertAlike(page, Buffer.from(last, 'base64'), picture, { side: 20, within: 20 }, 'the last frame and the PNG');
    assert.ok(loops && bytes < 300_000, `${bytes} bytes`);
  });
}

test('a browser without WebCodecs makes it too', async (t) => {
  const page = await app(t, {}, { init: 'delete window.VideoFrame' });
  assert.ok(await page.evaluate(paintsTapes));
});

test('each export of a range shows its progress, and can be cancelled', async (t) => {
  const page = await app(t, { n: 32, from: 2000, to: 2499 });
  for (const format of ['gif', 'pptx', 'zip', 'beamer']) {
    const refused = assert.rejects(page.evaluate((format) => el.export(format), format), /Cancelled/);
    await page.getByText(/Drawing frame \d+ of 500/).waitFor();
    await click(page, 'Cancel');
    await refused;
    await page.getByText(/Drawing frame/).waitFor({ state: 'detached' });
  }
});
