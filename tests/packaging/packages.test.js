// Each way of getting Queen Layers, tried from a project outside the checkout.
const assert = require('node:assert/strict');
const { mkdirSync, readdirSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { test } = require('node:test');
const { ROOT, fileUrl, folder, open, see } = require('../browser/support');
const { repository, run } = require('./support');

async function checkInstalled(t, project, specifier) {
  writeFileSync(join(project, 'package.json'), '{"private":true}');
  run(project, 'npm', 'install', '--no-audit', specifier);
  writeFileSync(join(project, 'page.html'), '<script src="node_modules/queen-layers/dist/queen-layers.js"></script><queen-layers n="4" solution="1"></queen-layers>');
  assert.match((await see(await open(t, fileUrl(project, 'page.html')))).headline, /3,1,4,2/);
  writeFileSync(join(project, 'use.ts'), `import 'queen-layers';
    const widget = document.createElement('queen-layers');
    widget.addEventListener('step', (event) => event.detail.step + QueenLayers.reveal().id);
    // @ts-expect-error: not a way to move
    widget.next('row');`);
  run(project, join(ROOT, 'node_modules/.bin/tsc'), '--strict', '--noEmit', '--module', 'preserve', '--target', 'es2022', 'use.ts');
}

test('npm pack gives a script that runs, with its types', async (t) => {
  const project = folder(t);
  run(ROOT, 'npm', 'pack', '--pack-destination', project);
  await checkInstalled(t, project, `./${readdirSync(project)[0]}`);
});

test('so does an install from a git URL', (t) => checkInstalled(t, folder(t), `git+${fileUrl(repository(t))}`));

test('the crate packages, and its engine runs natively as a git dependency', (t) => {
  const source = repository(t);
  const project = folder(t);
  // In a folder that it has used before, Cargo would verify against the inner crates as it packaged them then.
  run(source, 'cargo', 'package', '--locked', '--workspace', '--exclude', 'pack', '--target-dir', folder(t));
  mkdirSync(join(project, 'src'));
  writeFileSync(join(project, 'Cargo.toml'), `[package]\nname = "user"\nedition = "2024"\n[dependencies]\nqueen-layers = { git = "${fileUrl(source)}" }`);
  writeFileSync(join(project, 'src/main.rs'), `fn main() -> Result<(), queen_layers::Error> {
    let mut search = queen_layers::Search::new(&[("n", "8")])?;
    search.next(queen_layers::By::Solution)?;
    Ok(print!("{}", search.state().step))
  }`);
  assert.equal(run(project, 'cargo', 'run', '-q'), '1095');
});
