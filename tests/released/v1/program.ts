// A program written against the released type declarations. It is compiled, never run.

const widget: QueenLayers.Element = document.createElement('queen-layers');
const found: QueenLayers.Element | null = document.querySelector('queen-layers');
const element: HTMLElement = widget;

function read(state: QueenLayers.State): void {
  const counts: number[] = [state.step, state.answers];
  const kind: 'start' | 'resolve' | 'fail' | 'done' = state.kind;
  const places: (number | null)[] = [state.clause, state.row, state.column];
  const lists: (number | null)[][] = [state.columns, state.up, state.down];
}

// A host's own tests make such values, so neither type may gain a member that is required.
const start: QueenLayers.State = {
  step: 0, kind: 'start', clause: null, answers: 0, row: null, column: null, columns: [null], up: [1], down: [],
};
const outcomes: QueenLayers.Obligation[] = [
  { checked: 1, counterexample: null },
  { checked: 1, counterexample: 'pq(1,a,b,c)', shortfall: 'too many' },
];

async function move(): Promise<void> {
  const strides: QueenLayers.By[] = ['step', 'queen', 'solution'];
  const moves: Promise<QueenLayers.State>[] = [
    widget.ready, widget.next(), widget.prev(), widget.next(strides[0]), widget.prev(strides[1]),
    widget.seek(39), widget.seek(39n), widget.seekSolution(1), widget.seekSolution(1n),
  ];
  const state: QueenLayers.State | null = widget.state;
  const error: string | null = widget.error;
  widget.cancel();
}

async function ask(): Promise<void> {
  for (const format of ['svg', 'png', 'zip', 'beamer', 'html'] as const) {
    const file: Blob = await widget.export(format);
  }
  const { required, answer, allowed } = widget.classify('pqs(0,a,b,c)');
  const verdicts: boolean[] = [required, answer, allowed];
  const { model, covered, recurrent } = await widget.obligations();
  for (const outcome of [model, covered, recurrent]) {
    const checked: number = outcome.checked;
    const counterexample: string | null = outcome.counterexample;
    const shortfall: string | undefined = outcome.shortfall;
  }
}

widget.addEventListener('step', (event) => read(event.detail));
document.addEventListener('step', (event) => read(event.detail));

const plugin: { id: string; init(deck: object): Promise<unknown>; destroy(): void } = QueenLayers.reveal();

// The types must not have decayed to `any`.
// @ts-expect-error: not a way to move
widget.next('row');
// @ts-expect-error: not a format
widget.export('doc');
// @ts-expect-error: null until the start
widget.state.step;
// @ts-expect-error: read-only
widget.error = null;
