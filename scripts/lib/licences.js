// Prints the licences of the third-party code in the release zip. scripts/release runs it in the root of the checkout.
const { execFileSync } = require('node:child_process');
const { readFileSync, readdirSync } = require('node:fs');
const { dirname, join } = require('node:path');

/** @typedef {{title: string, licence: string, authors: string[], folder: string}} Component */
/** @typedef {{name: string, version: string, license: string | null, authors: string[], source: string | null, manifest_path: string}} Crate */

const TARGET = 'wasm32-unknown-unknown';
const LICENCE_FILE = /^(licen[cs]e|unlicense|copying|copyright|notice)/i;
/** A licence expression that is a plain choice between licences, one of which is Apache 2.0. */
const OFFERS_APACHE = /^(?!.* (AND|WITH) ).*Apache-2\.0/;
/** reveal.js has fitty compiled into it, and its notes plugin has marked. It ships the licence of neither. */
const LECTURE_PACKAGES = ['reveal.js', 'fitty', 'marked'];
/** The fonts in the script, by the crates that the build cuts them from. */
const FONTS = { 'damascene-fonts-inter': 'Inter', 'damascene-fonts-jetbrains-mono': 'JetBrains Mono' };
const RULE = '='.repeat(79);

const INTRODUCTION = `Third-party code in Queen Layers

queen-layers.js is compiled from Rust. It contains parts of the Rust crates
below, and parts of Rust's standard library, which is copyright The Rust
Project Contributors and is used under the Apache License 2.0. The text of
that licence is in LICENSE-APACHE.txt.

It also contains the fonts Queen Layers Sans and Queen Layers Mono. They are
cut down from Inter and JetBrains Mono, and stay under the licence of those.

The example lecture also contains reveal.js, which includes fitty and marked.
`;

/** @type {(...args: string[]) => string} */
const cargo = (...args) => execFileSync('cargo', [...args, '--locked', '--color=never'], { encoding: 'utf8', maxBuffer: Infinity });

/** @type {{packages: Crate[]}} */
const { packages } = JSON.parse(cargo('metadata', '--format-version=1', `--filter-platform=${TARGET}`));

/**
 * The crates that the wasm is linked from. Macros and build scripts run only in the compiler, so they are left out.
 * @returns {Component[]}
 */
function crates() {
  const tree = cargo('tree', '--package=queen-layers', `--target=${TARGET}`, '--edges=normal,no-proc-macro', '--prefix=none');
  const linked = new Set(tree.split('\n').map((line) => line.split(' ', 2).join(' ')));
  // The workspace's own crates have no source.
  return packages.filter(({ name, version, source }) => source && linked.has(`${name} v${version}`)).map((crate) => ({
    title: `${crate.name} ${crate.version}`,
    licence: crate.license ?? 'see below',
    authors: crate.authors,
    folder: dirname(crate.manifest_path),
  }));
}

/** @returns {Component[]} */
function fonts() {
  return Object.entries(FONTS).map(([name, title]) => {
    const crate = packages.find((candidate) => candidate.name === name);
    if (!crate) throw new Error(`The build no longer uses ${name}. Update FONTS in scripts/lib/licences.js.`);
    return { title, licence: 'OFL-1.1', authors: [], folder: join(dirname(crate.manifest_path), 'fonts') };
  });
}

/**
 * The title has no version, since reveal.js does not say which versions it was built with.
 * @param {string} name
 * @returns {Component}
 */
function npmPackage(name) {
  const folder = join('node_modules', name);
  const { license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return { title: name, licence: license, authors: [], folder };
}

/**
 * @param {Component} component
 * @returns {string[]}
 */
function licenceTexts({ title, licence, folder }) {
  const files = readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile() && LICENCE_FILE.test(entry.name));
  if (files.length) return files.map(({ name }) => `--- ${name} ---\n\n${readFileSync(join(folder, name), 'utf8').trimEnd()}`);
  // Unlike MIT, the Apache licence has one text for everybody, with no line that names the holder.
  if (OFFERS_APACHE.test(licence)) return ['Its package has no licence file. It is used under the Apache License 2.0:\nsee LICENSE-APACHE.txt.'];
  throw new Error(`${title} has no licence file in ${folder}. Find its licence, and teach scripts/lib/licences.js where it is.`);
}

/**
 * @param {Component} component
 * @returns {string}
 */
function section(component) {
  const { title, licence, authors } = component;
  const heading = [RULE, title, `Licence: ${licence}`, ...authors.map((author) => `Author: ${author}`), RULE].join('\n');
  return `${[heading, ...licenceTexts(component)].join('\n\n')}\n`;
}

console.log([INTRODUCTION, ...[...LECTURE_PACKAGES.map(npmPackage), ...fonts(), ...crates()].map(section)].join('\n'));
