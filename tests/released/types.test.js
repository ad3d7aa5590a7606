const assert = require('node:assert/strict');
const { join } = require('node:path');
const { test } = require('node:test');
const ts = require('typescript');
const { ROOT } = require('../browser/support/server');
const versions = require('./versions');

for (const version of Object.keys(versions)) {
  test(`a program written against the type declarations of ${version} compiles`, () => {
    const files = [join(ROOT, 'dist/queen-layers.d.ts'), join(__dirname, version, 'program.ts')];
    const options = { strict: true, noEmit: true, target: ts.ScriptTarget.ES2022, types: [], skipDefaultLibCheck: true };
    const diagnostics = ts.getPreEmitDiagnostics(ts.createProgram(files, options));
    assert.equal(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)), '');
  });
}
