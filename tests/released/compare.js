// What it means for today's build to keep a recording: all is equal, but objects and lists of allowed values may grow.
const assert = require('node:assert/strict');

const ALLOWED_VALUES = /must be one of (.*?), not /;

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

function withoutNewValues(message, recordedMessage) {
  const allowed = message.match(ALLOWED_VALUES)?.[1].split(', ');
  const recorded = recordedMessage.match(ALLOWED_VALUES)?.[1].split(', ');
  if (!allowed || !recorded?.every((value) => allowed.includes(value))) return message;
  return message.replace(ALLOWED_VALUES, `must be one of ${recorded.join(', ')}, not `);
}

function withoutAdditions(actual, recorded) {
  if (typeof actual === 'string' && typeof recorded === 'string') return withoutNewValues(actual, recorded);
  if (Array.isArray(actual) && Array.isArray(recorded)) {
    return actual.map((member, index) => withoutAdditions(member, recorded[index]));
  }
  if (isObject(actual) && isObject(recorded)) {
    return Object.fromEntries(Object.keys(recorded).map((key) => [key, withoutAdditions(actual[key], recorded[key])]));
  }
  return actual;
}

function assertKeeps(actual, recorded) {
  assert.deepEqual(withoutAdditions(actual, recorded), recorded);
}

module.exports = { assertKeeps };
