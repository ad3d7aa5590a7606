const assert = require('node:assert/strict');
const { test } = require('node:test');
const { assertKeeps } = require('./compare');

const refusal = (values) => `by must be one of ${values}, not “row”.`;

test('a recording is kept when objects and lists of allowed values grow', () => {
  assertKeeps([{ step: 1, goals: [] }], [{ step: 1 }]);
  assertKeeps(refusal('step, clause, queen'), refusal('step, queen'));
});

test('any other difference breaks it', () => {
  assert.throws(() => assertKeeps({ step: 2 }, { step: 1 }));
  assert.throws(() => assertKeeps({}, { clause: null }));
  assert.throws(() => assertKeeps([1, 2], [1]));
  assert.throws(() => assertKeeps([1], [1, 2]));
  assert.throws(() => assertKeeps(refusal('step'), refusal('step, queen')));
  assert.throws(() => assertKeeps(`The option ${refusal('step')}`, refusal('step')));
});
