// The public interface of queen-layers.js. docs/reference.md explains each member.

declare namespace QueenLayers {
  type By = 'step' | 'queen' | 'solution' | 'own';

  interface State {
    step: number;
    kind: 'start' | 'resolve' | 'fail' | 'done';
    clause: number | null;
    answers: number;
    row: number | null;
    column: number | null;
    columns: (number | null)[];
    up: (number | null)[];
    down: (number | null)[];
  }

  /** Terms are whole, as `writeq` prints them, and a variable has one name throughout. */
  interface Inspection {
    /** The whole query, left to right. */
    goals: string[];
    /** The value of each named variable of the first query. */
    bindings: Record<string, string>;
    output: string;
    /** The domain, such as `1..2\/4`, of each variable in `goals` and `bindings` that has one. */
    domains: Record<string, string>;
  }

  interface Obligation {
    checked: number;
    counterexample: string | null;
    /** Why some instances were left out, if any were. */
    shortfall?: string;
  }

  interface Element extends HTMLElement {
    // Each option reflects its attribute, and is null where that is absent. `state` tells where the widget is.
    n: number | null;
    queens: number | null;
    program: 'peano' | 'arithmetic' | 'permutation' | 'select' | 'constraints' | null;
    rule: 'leftmost' | 'rightmost' | null;
    step: number | null;
    solution: number | null;
    by: 'step' | 'queen' | 'solution' | 'own' | null;
    from: number | null;
    to: number | null;
    numerals: 'decimal' | 'peano' | null;
    clause: number | null;
    goal: number | null;
    row: number | null;
    align: 'column' | 'cell' | null;
    terms: 'auto' | 'on' | 'off' | null;
    panels: string | null;
    ahead: 'off' | 'on' | null;
    fold: 'auto' | 'on' | 'off' | null;
    zoom: number | null;
    edge: string | null;
    inside: string | null;
    symmetry: 'off' | 'on' | null;
    measure: 'steps' | 'queens' | null;
    texts: string | null;
    tab: 'step' | 'atom' | 'answer' | 'proof' | null;
    atom: string | null;
    claim: 's-pq' | 's-pqs' | 's' | 's0' | 'diagonals' | 'correct' | 'instance' | 'b1' | 'shift' | 'b2' | 'head' | 'required' | 'free' | 'forced' | 'covered' | 'levels' | 'together' | 'model-alone' | 'covered-alone' | 'recurrent-alone' | null;
    claims: string | null;
    theme: 'auto' | 'light' | 'dark' | null;
    aspect: '16:9' | '4:3' | null;
    predict: 'off' | 'on' | null;
    loop: 'off' | 'on' | null;
    query: string | null;
    board: string | null;
    source: string | null;

    readonly ready: Promise<State>;
    /** Null until the WebAssembly has started. */
    readonly state: State | null;
    readonly error: string | null;
    next(by?: By): Promise<State>;
    prev(by?: By): Promise<State>;
    seek(step: number | bigint): Promise<State>;
    seekSolution(solution: number | bigint): Promise<State>;
    cancel(): void;
    /** Throws if the terms are past the limit of size. */
    inspect(): Inspection;
    export(format: 'svg' | 'png' | 'zip' | 'beamer' | 'html' | 'pptx' | 'gif' | 'tikz'): Promise<Blob>;
    classify(atom: string): { required: boolean; answer: boolean; allowed: boolean };
    obligations(): Promise<{ model: Obligation; covered: Obligation; recurrent: Obligation }>;
  }

  /** The plugin for reveal.js 5 and 6. */
  function reveal(): { id: string; init(deck: any): Promise<unknown>; destroy(): void };
}

interface HTMLElementTagNameMap {
  'queen-layers': QueenLayers.Element;
}

interface GlobalEventHandlersEventMap {
  step: CustomEvent<QueenLayers.State>;
}
