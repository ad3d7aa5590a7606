// The command line, installed outside the checkout and used as its page in the manual says.
const assert = require('node:assert/strict');
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { delimiter, join } = require('node:path');
const { test } = require('node:test');
const { ROOT, fileUrl, folder } = require('../browser/support');
const { pdfText, pdflatex } = require('../browser/support/files');
const { repository, run } = require('./support');

/** The width of a character of TeX's typewriter font at 7 pt, in the points of a PDF. */
const CHARACTER_AT_7_PT = (7 * 0.525 * 72) / 72.27;

/** Returns the folder with the program. A debug build can reuse the dependencies that the Rust tests compiled. */
function install(t, ...source) {
  const root = folder(t);
  run(root, 'cargo', 'install', '--debug', '--locked', '--root', root, ...source);
  return join(root, 'bin');
}

/** The first block of code in this language in docs/command-line.md. */
const example = (language) => readFileSync(join(ROOT, 'docs/command-line.md'), 'utf8').split(`\`\`\`${language}\n`)[1].split('```')[0];

test('it installs from a path, and the Makefile of the manual builds its notes', (t) => {
  const bin = install(t, '--path', join(repository(t), 'crates/cli'));
  const course = folder(t);
  for (const [name, language] of [['family.pl', 'prolog'], ['Makefile', 'make'], ['notes.tex', 'latex']]) {
    writeFileSync(join(course, name), example(language));
  }
  execFileSync('make', { cwd: course, env: { ...process.env, PATH: bin + delimiter + process.env.PATH }, stdio: 'pipe' });
  assert.match(pdfText(join(course, 'notes.pdf')).join(), /grandparent\(tom,Who\)[^]*Who = max[^]*\(1\) parent\(tom,ann\)\./);
  assert.ok(pdfText(join(course, 'steps.pdf')).length > 3);
});

test('it installs from a git URL, and a tree with long goals is printed whole in 7 pt or more', (t) => {
  const program = join(install(t, '--git', fileUrl(repository(t)), 'queen-layers-cli'), 'queen-layers');
  const home = folder(t);
  writeFileSync(join(home, 'reverse.pl'), `reverse_naively([], []).
    reverse_naively([Head|Tail], Reversed) :- reverse_naively(Tail, Rest), concatenate(Rest, [Head], Reversed).
    concatenate([], List, List).
    concatenate([Head|Tail], List, [Head|Rest]) :- concatenate(Tail, List, Rest).`);
  run(home, program, 'export', 'reverse.pl', '--query', 'reverse_naively([one,two,three,four],R)', '--panels', 'program,sld', '-o', 'tree.tex');
  const pdf = pdflatex(home, String.raw`\documentclass{article}\usepackage{tikz}\begin{document}
    \begin{figure}[p]\input{tree}\caption{Naive reverse}\end{figure}\end{document}`);

  const [text] = pdfText(pdf);
  assert.match(text, /R = \[four,three,two,one\][^]*\(3\) concatenate\(\[\],List,List\)\./);
  assert.doesNotMatch(text, /more/);
  const [, left, right, word] = run(home, 'pdftotext', '-bbox', pdf, '-').match(/xMin="([\d.]+)".*xMax="([\d.]+)".*>(reverse_naively\(.*)</);
  assert.ok((right - left) / word.length >= CHARACTER_AT_7_PT, `${word} is ${right - left} wide`);
});
