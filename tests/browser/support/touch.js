const MOVES = 8;

/** Drags a finger from one point to another, in a page that has touch. */
async function drag(page, from, to) {
  const chromium = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => chromium.send('Input.dispatchTouchEvent', { type, touchPoints });
  await touch('touchStart', from);
  for (let move = 1; move <= MOVES; move++) {
    await touch('touchMove', { x: from.x + ((to.x - from.x) * move) / MOVES, y: from.y + ((to.y - from.y) * move) / MOVES });
  }
  await touch('touchEnd');
  await chromium.detach();
}

module.exports = { drag };
