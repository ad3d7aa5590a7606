// The <queen-layers> element: it starts the wasm, and passes every call on to src/ui/api.rs.
/* global wasm_bindgen, packedWasm, queenLayers */
/* exported QueenLayersElement, internals */

const OPTIONS = [
  'n', 'queens', 'program', 'rule', 'step', 'solution', 'by', 'from', 'to', 'numerals', 'panels', 'theme', 'predict', 'source',
];
const CANNOT_START = 'Queen Layers cannot start: this browser or page does not let it run WebAssembly. '
  + 'It needs a browser from 2023 or later, and a Content-Security-Policy must allow wasm-unsafe-eval.';
const scriptUrl = /** @type {HTMLScriptElement | null} */ (document.currentScript)?.src || location.href;

/** @type {Promise<unknown> | undefined} */
let started;

/** @returns {Promise<unknown>} */
async function startWasm() {
  const text = atob(packedWasm);
  const packed = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) packed[index] = text.charCodeAt(index);
  const bytes = new Response(packed).body?.pipeThrough(new DecompressionStream('gzip'));
  return wasm_bindgen({ module_or_path: await new Response(bytes).arrayBuffer() });
}

/**
 * What the reveal.js plugin may use and pages may not.
 * @type {WeakMap<Element, {core?: Core, onRange?: () => void}>}
 */
const internals = new WeakMap();

class QueenLayersElement extends HTMLElement {
  static observedAttributes = OPTIONS;

  #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  #mount = this.#root.appendChild(Object.assign(document.createElement('div'), { className: 'mount' }));
  /** @type {{core?: Core, onRange?: () => void}} */
  #inner = {};
  /** @type {Promise<Core> | undefined} */
  #starting;
  /** The calls still waiting for the wasm. Later ones line up behind them. */
  #waiting = 0;
  #failed = false;

  constructor() {
    super();
    internals.set(this, this.#inner);
  }

  /** @returns {Promise<Core>} */
  async #start() {
    try {
      await (started ??= startWasm());
    } catch (cause) {
      this.#failed = true;
      const message = Object.assign(document.createElement('p'), { role: 'alert', textContent: CANNOT_START });
      message.style.cssText = 'font:1.25rem sans-serif;padding:1em;color:#000;background:#fff';
      this.#mount.replaceChildren(message);
      throw new Error(CANNOT_START, { cause });
    }
    const site = scriptUrl.replace(/[?#].*/s, '').replace(/[^/]*$/, 'index.html');
    return this.#inner.core = new wasm_bindgen.Core(this, () => `(${queenLayers})();`, site);
  }

  /**
   * @template T
   * @param {(core: Core) => T | Promise<T>} call
   * @returns {Promise<T>}
   */
  async #use(call) {
    if (this.#inner.core && !this.#waiting) return call(this.#inner.core);
    this.#waiting++;
    const core = await (this.#starting ??= this.#start());
    this.#waiting--;
    return call(core);
  }

  connectedCallback() {
    /** @type {(type: string, detail: unknown) => void} */
    const notify = (type, detail) => {
      if (type === 'step') this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
      if (type === 'range') this.#inner.onRange?.();
    };
    // A failure is on screen already, and `ready` reports it to whoever asks.
    this.#use((core) => this.isConnected && core.connect(this.#root, this.#mount, notify)).catch(() => {});
  }

  disconnectedCallback() {
    // An element that is only being moved is back by then.
    queueMicrotask(() => this.isConnected || this.#inner.core?.disconnect());
  }

  /** @type {(name: string, old: string | null, value: string | null) => void} */
  attributeChangedCallback(name, _old, value) {
    this.#inner.core?.set(name, value ?? '');
  }

  get ready() { return this.#use((core) => core.go('ready', null)); }

  get state() { return this.#inner.core?.state() ?? null; }

  get error() { return this.#failed ? CANNOT_START : this.#inner.core?.error() ?? null; }

  /** @param {string} [by] */
  next(by) { return this.#use((core) => core.go('next', by)); }

  /** @param {string} [by] */
  prev(by) { return this.#use((core) => core.go('prev', by)); }

  /** @param {number | bigint} step */
  seek(step) { return this.#use((core) => core.go('seek', step)); }

  /** @param {number | bigint} solution */
  seekSolution(solution) { return this.#use((core) => core.go('seekSolution', solution)); }

  cancel() { this.#use((core) => core.cancel()).catch(() => {}); }

  /** @param {string} format */
  export(format) { return this.#use((core) => core.file(String(format))); }

  /** @param {string} atom */
  classify(atom) {
    if (!this.#inner.core) throw new Error('classify needs the element to be ready: await its ready first.');
    return this.#inner.core.classify(String(atom));
  }

  obligations() { return this.#use((core) => core.obligations()); }
}
