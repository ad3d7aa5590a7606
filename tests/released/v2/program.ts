// A program written against the type declarations of 7901ae6. It is compiled, never run.
// It uses what that release added to v1/program.ts.

const widget = document.createElement('queen-layers');

function inspect(): void {
  const inspection: QueenLayers.Inspection = widget.inspect();
  const goals: string[] = inspection.goals;
  const bindings: Record<string, string> = inspection.bindings;
  const output: string = inspection.output;
}

// An option may gain values, so it is read as any text.
function readOptions(): void {
  const numbers: (number | null)[] = [
    widget.n, widget.queens, widget.step, widget.solution, widget.from, widget.to, widget.clause, widget.goal, widget.zoom,
  ];
  const texts: (string | null)[] = [
    widget.program, widget.rule, widget.by, widget.numerals, widget.align, widget.panels, widget.ahead, widget.fold,
    widget.claim, widget.claims, widget.theme, widget.predict, widget.loop, widget.query, widget.board, widget.source,
  ];
}

function writeOptions(number: number | null, text: string | null): void {
  for (const name of ['n', 'queens', 'step', 'solution', 'from', 'to', 'clause', 'goal', 'zoom'] as const) widget[name] = number;
  for (const name of ['panels', 'claims', 'query', 'board', 'source'] as const) widget[name] = text;
  for (const name of ['ahead', 'predict', 'loop'] as const) {
    for (const value of ['off', 'on', null] as const) widget[name] = value;
  }
  for (const value of ['peano', 'arithmetic', 'permutation', 'select', null] as const) widget.program = value;
  for (const value of ['leftmost', 'rightmost', null] as const) widget.rule = value;
  for (const value of ['step', 'queen', 'solution', null] as const) widget.by = value;
  for (const value of ['decimal', 'peano', null] as const) widget.numerals = value;
  for (const value of ['column', 'cell', null] as const) widget.align = value;
  for (const value of ['auto', 'on', 'off', null] as const) widget.fold = value;
  for (const value of ['auto', 'light', 'dark', null] as const) widget.theme = value;
  for (const value of [
    's-pq', 's-pqs', 's', 's0', 'diagonals', 'correct', 'instance', 'b1', 'shift', 'b2', 'head', 'required', 'free',
    'forced', 'covered', 'levels', 'together', 'model-alone', 'covered-alone', 'recurrent-alone', null,
  ] as const) widget.claim = value;
}

async function save(): Promise<void> {
  for (const format of ['pptx', 'gif', 'tikz'] as const) {
    const file: Blob = await widget.export(format);
  }
}

// The types must not have decayed to `any`.
// @ts-expect-error: not a number
widget.n = '4';
// @ts-expect-error: null where the attribute is absent
widget.query.length;
// @ts-expect-error: not a page of the proof
widget.claim = 'preface';
// @ts-expect-error: the goals are texts
const goal: number = widget.inspect().goals[0];
