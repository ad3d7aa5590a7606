// Past a limit, a message names it. The rest of its wording is not promised.
const { BASE, calling } = require('./programs');

const nested = (depth) => `${'f('.repeat(depth)}a${')'.repeat(depth)}`;

/** The words, if the message has them. If not, the whole message, which then shows in the difference. */
const mention = (message, words) => (message?.includes(words) ? words : { lacks: words, message });

const refused = (source, words) => async ({ page, embed }) => {
  await embed({ n: 4, panels: 'board', source });
  return mention(await page.evaluate(() => el.error), words);
};

const stopped = (source, words) => async ({ page, embed }) => {
  await embed({ n: 4, panels: 'board', source });
  const { step } = await page.evaluate(() => el.seek(1e9));
  return { step, names: mention(await page.evaluate(() => el.error), words) };
};

module.exports = {
  'a syntax error': refused(BASE.replace('pqs(0,_,_,_).', 'pqs(0,_,_,_.'), 'line 1, column 12'),
  'a program over 64 KiB': refused(BASE + ' '.repeat(64 * 1024), '64 KiB'),
  'nesting over 1,000': refused(calling(`g(${nested(1001)})`, 'g(_).'), '1,000'),
  'terms that grow without end': refused(calling('g(a,a)', 'g(X,Y) :- same(X,Y), g(f(X,X),f(Y,Y)). same(X,X).'), 'too large'),
  'a branch over 100,000 resolutions': stopped(calling('loop', 'loop :- loop.'), '100,000'),
  'an integer of 2^60': stopped(calling('X is 1073741824 * 1073741823, Y is X + 1073741824, Y > 0'), '2^60'),
  'an unknown predicate': stopped(calling('missing(a)'), 'missing/1'),

  'an atom over 8 KiB': async ({ page, embed }) => {
    await embed({ n: 4 });
    const message = await page.evaluate(() => el.ready.then(() => el.classify(`pqs(0,${'a'.repeat(8192)},b,c)`)).catch(String));
    return mention(message, '8 KiB');
  },

  'an export over 500 frames': async ({ page, embed }) => {
    await embed({ n: 8, to: 500 });
    return mention(await page.evaluate(() => el.export('beamer').catch(String)), '500');
  },
};
