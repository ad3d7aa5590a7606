// Where a link opens, where it moves to, and the hash that the page writes.
const { EDITED } = require('./programs');

const PLAIN_LINKS = [
  '',
  '#n=1',
  '#n=3&solution=1',
  '#n=4&step=14',
  '#n=4&step=1000',
  '#n=5&solution=3&by=solution',
  '#n=6&step=100&by=queen',
  '#n=4&queens=2&solution=2',
  '#n=4&queens=0',
  '#n=4&program=arithmetic&step=2',
  '#n=4&rule=rightmost&step=4',
  '#n=5&program=arithmetic&rule=rightmost&solution=1&by=queen',
  '#n=4&from=6&to=15',
  '#n=4&from=6&to=15&step=39',
  '#n=6&from=300&solution=1&by=solution',
  '#n=4&to=1',
  '#n=4&step=12&numerals=peano&theme=dark&predict=on&panels=board,tapes,caption',
  '#n=4&step=39&panels=menu,layers,program,controls,tree,solutions,specification,editor,share',
  '#n=8&solution=92',
  '#n=12&step=10000000',
  '#n=32&step=1000000&to=1002000',
  '?n=5&step=7',
  '?n=5&solution=2&theme=light',
  '?n=5&solution=2&by=queen#n=4&step=3',
  '?n=5&from=6&to=15#to=&step=20',
  ...Object.values(EDITED).map((source) => `#n=4&solution=1&source=${encodeURIComponent(source)}`),
];

// The page may write these back in another spelling, so their hashes are compared by where they lead.
const ODD_LINKS = [
  '#n=4&step=5&solution=2',
  '#n=4&solution=2&step=5',
  '#n=&step=&by=&panels=&source=',
  '#n=4&n=6&N=5&colour=red&&step=%39',
  '#n=%2B04&step=+7+&by=QUEEN&program=Arithmetic&rule=+RightMost',
  '#n=4&panels=Board+TAPES,,caption,board&theme=Auto&numerals=Decimal&predict=OFF',
  '#step=1,095',
  '#from=1_000&to=2%20000&step=1%C2%A0500',
  '#n=10&step=100%E2%80%AF000',
  '#n=4&step=18446744073709551615',
  '#n=0&step=3',
  '#n=33&queens=9',
  '#n=4&queens=5&step=-1',
  '#n=4.0&step=1e3',
  '#n=4&step=1,00&from=,100',
  '#n=4&step=18446744073709551616',
  '#n=4&solution=0',
  '#n=4&from=10&to=5',
  '#n=4&by=row&program=lisp&rule=random&numerals=roman&theme=blue&predict=yes',
  '#n=4&panels=board,piano',
  '#n=4&panels=,',
  `#n=${'%3Cb%3E%C3%BC'.repeat(12)}`,
];

/** Runs in the page. No move goes far, so that large boards stay quick. */
async function walk() {
  const opens = await el.ready;
  // The order of the messages is not promised.
  const errors = el.error?.split(/ (?=The option )/).sort() ?? [];
  const moves = [
    await el.next(),
    await el.next('queen'),
    await el.prev('step'),
    await el.next('solution'),
    await el.prev('solution'),
    await el.seek(20),
    await el.prev(),
  ];
  return { opens, errors, moves };
}

async function writtenHash(page) {
  await page.waitForFunction(() => new URLSearchParams(location.hash.slice(1)).get('step') === String(el.state.step));
  return new URL(page.url()).hash;
}

async function probePlain({ page, follow }, link) {
  await follow(link);
  const walked = await page.evaluate(walk);
  const hash = await writtenHash(page);
  return { ...walked, hash: Object.fromEntries(new URLSearchParams(hash.slice(1))) };
}

async function probeOdd({ page, follow }, link) {
  await follow(link);
  const walked = await page.evaluate(walk);
  await follow(await writtenHash(page));
  return { ...walked, reopens: await page.evaluate(async () => [await el.ready, await el.next()]) };
}

function nameOf(link) {
  const edit = Object.keys(EDITED).find((name) => link.endsWith(`source=${encodeURIComponent(EDITED[name])}`));
  return edit ? `a program with ${edit}` : `index.html${link}`;
}

module.exports = Object.fromEntries([
  ...PLAIN_LINKS.map((link) => [nameOf(link), (browser) => probePlain(browser, link)]),
  ...ODD_LINKS.map((link) => [nameOf(link), (browser) => probeOdd(browser, link)]),
]);
