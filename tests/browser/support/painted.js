/** Runs in the page. Whether a GIF of the tapes has the exact tint of a cell of Ds, so its channels are in order. */
async function paintsTapes() {
  const widget = Object.assign(document.createElement('queen-layers'), { n: 4, from: 9, to: 9, panels: 'tapes', theme: 'light' });
  await widget.ready;
  const image = await createImageBitmap(await widget.export('gif'));
  const context = Object.assign(document.createElement('canvas'), { width: image.width, height: image.height }).getContext('2d');
  context.drawImage(image, 0, 0);
  const pixels = new Uint32Array(context.getImageData(0, 0, image.width, image.height).data.buffer);
  const [tint] = new Uint32Array(Uint8Array.of(0xc9, 0xee, 0xdd, 0xff).buffer);
  return pixels.filter((pixel) => pixel === tint).length > 1000;
}

module.exports = { paintsTapes };
