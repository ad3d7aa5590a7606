// Past a limit, there is a message that names it. The rest of its wording is not promised.

/** The words, if the message has them. If not, the whole message, which then shows in the difference. */
const mention = (message, words) => (message?.includes(words) ? words : { lacks: words, message });

const stopped = (source, query, words) => async ({ page, embed }) => {
  await embed({ source, query, panels: 'program' });
  const { step } = await page.evaluate(() => el.seek(Infinity));
  return { step, names: mention(await page.evaluate(() => el.error), words) };
};

module.exports = {
  'a query over 8 KiB': async ({ page, embed }) => {
    await embed({ query: `X = ${'a'.repeat(8192)}` });
    return mention(await page.evaluate(() => el.error), '8 KiB');
  },

  'a findall over 1,000,000 steps': stopped('p(X) :- between(1,2000000,X).', 'true, findall(X,(p(X),fail),L)', '1,000,000'),

  'the last 16 KiB of output are kept': async ({ page, embed }) => {
    await embed({ query: 'between(10000,14000,X), write(X), fail', panels: 'program' });
    const output = await page.evaluate(() => el.seek(Infinity).then(() => el.inspect().output));
    return { length: output.length, end: output.slice(-10) };
  },

  'inspect past 250,000 characters': async ({ page, embed }) => {
    await embed({ source: 'tree(0,leaf). tree(N,f(T,T)) :- N > 0, M is N-1, tree(M,T).', query: 'tree(20,T)', solution: 1, panels: 'program' });
    return mention(await page.evaluate(() => el.ready.then(() => el.inspect()).then(() => 'no error', String)), '250,000');
  },
};
