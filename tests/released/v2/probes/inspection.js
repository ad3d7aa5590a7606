// The names of unbound variables are not promised, only that two occurrences of one variable have the same name.

const QUOTED_OR_VARIABLE = /('(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*")|(?<![\p{L}\p{N}_])[\p{Lu}_][\p{L}\p{N}_]*/gu;

/**
 * A result of inspect() with its variables numbered in order of appearance.
 * The bindings become a list, so that one binding too many is a difference.
 */
function withNumberedVariables({ goals, bindings, output }) {
  const numbers = new Map();
  const rename = (term) => term.replace(QUOTED_OR_VARIABLE, (name, quoted) => {
    if (quoted) return quoted;
    if (!numbers.has(name)) numbers.set(name, numbers.size + 1);
    return `_${numbers.get(name)}`;
  });
  return {
    bindings: Object.keys(bindings).sort().map((name) => `${name} = ${rename(bindings[name])}`),
    goals: goals.map(rename),
    output,
  };
}

module.exports = { withNumberedVariables };
