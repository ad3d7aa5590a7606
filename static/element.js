// The <queen-layers> element: it starts the wasm, and passes every call on to src/web/api.rs.
/* global wasm_bindgen, packedWasm, ownText, Surroundings */
/* exported QueenLayersElement, box, internals */

/** The options of crates/stepper/src/options/table.rs, in its order. A test there checks both lists. */
const OPTIONS = [
  'n', 'queens', 'program', 'rule', 'step', 'solution', 'by', 'from', 'to', 'numerals', 'clause', 'goal', 'row',
  'align', 'terms', 'panels', 'ahead', 'fold', 'zoom', 'edge', 'symmetry', 'measure', 'texts', 'tab', 'atom',
  'claim', 'claims', 'theme', 'aspect', 'predict', 'loop', 'query', 'board', 'inside', 'source',
];
const NUMERIC_OPTIONS = ['n', 'queens', 'step', 'solution', 'from', 'to', 'clause', 'goal', 'row', 'zoom'];
/** An attribute may group its digits, as the screen does. */
const DIGIT_SEPARATORS = /[,_\s]/g;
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
  await wasm_bindgen({ module_or_path: await new Response(bytes).arrayBuffer() });
  // Nothing is drawn until the fonts are ready. A browser that refuses them draws with its own.
  return Promise.allSettled(wasm_bindgen.fontFiles().map(async ([family, weight, file]) => {
    // A font that is made from bytes needs no request, so no Content-Security-Policy forbids it.
    document.fonts.add(await new FontFace(family, file, { weight }).load());
  }));
}

/** This script as it was built, whatever a bundler has made of it since. scripts/pack/src/script.rs has its form. */
const scriptText = () => `(${ownText})(${JSON.stringify(ownText)}, '${packedWasm}');`;

/** @param {string} className */
const box = (className) => Object.assign(document.createElement('div'), { className });

/**
 * The property that reflects an option's attribute.
 * @param {string} name
 * @returns {PropertyDescriptor & ThisType<HTMLElement>}
 */
function reflection(name) {
  return {
    configurable: true,
    enumerable: true,
    get() {
      const text = this.getAttribute(name);
      if (!NUMERIC_OPTIONS.includes(name)) return text;
      return text ? Number(text.replace(DIGIT_SEPARATORS, '')) : null;
    },
    set(value) {
      if (value === null || value === undefined) this.removeAttribute(name);
      else this.setAttribute(name, String(value));
    },
  };
}

/**
 * What the reveal.js plugin may use and pages may not.
 * @type {WeakMap<Element, Internals>}
 */
const internals = new WeakMap();

class QueenLayersElement extends HTMLElement {
  static observedAttributes = OPTIONS;

  static {
    for (const name of OPTIONS) Object.defineProperty(this.prototype, name, reflection(name));
  }

  #root = this.attachShadow({ mode: 'open', delegatesFocus: true });
  #mount = this.#root.appendChild(box('mount'));
  /** @type {Internals} */
  #inner = {};
  #surroundings = new Surroundings();
  /** @type {Promise<Core> | undefined} */
  #starting;
  /** How many calls are still waiting for the wasm. Later calls line up behind them. */
  #waiting = 0;
  #failed = false;

  constructor() {
    super();
    this.#root.append(box('shape'));
    internals.set(this, this.#inner);
    this.#adoptEarlyProperties();
  }

  /** An option that was set before this script ran is a plain property, which hides the reflecting one. */
  #adoptEarlyProperties() {
    for (const [name, value] of Object.entries(this)) {
      if (!OPTIONS.includes(name)) continue;
      Reflect.deleteProperty(this, name);
      Reflect.set(this, name, value);
    }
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
    return this.#inner.core = new wasm_bindgen.Core(this, scriptText, site, this.#surroundings);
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
      this.#inner.onChange?.(type);
    };
    /** @param {Core} core */
    const connect = (core) => {
      if (!this.isConnected) return;
      this.#surroundings.watch(this, () => core.wake());
      core.connect(this.#root, this.#mount, notify);
    };
    // A failure is on screen already, and `ready` reports it to whoever asks.
    this.#use(connect).catch(() => {});
  }

  disconnectedCallback() {
    // An element that is only being moved is back in the document by the time that this microtask runs.
    queueMicrotask(() => this.isConnected || this.#disconnect());
  }

  /**
   * After this, the wasm holds nothing that leads to the element. If the page drops the element too, the garbage
   * collector takes it with its core, and wasm-bindgen's finalizer frees the session.
   */
  #disconnect() {
    if (!this.#inner.core) return;
    this.#surroundings.stopWatching();
    this.#inner.core.disconnect();
    // Yew never lets go of a box that it has drawn in, so that box must not stay in the element.
    const used = this.#mount;
    this.#mount = box('mount');
    used.replaceWith(this.#mount);
  }

  /** @type {(name: string, old: string | null, value: string | null) => void} */
  attributeChangedCallback(name, _old, value) {
    this.#inner.core?.set(name, value ?? '');
  }

  get ready() { return this.#use((core) => core.ready()); }

  get state() { return this.#inner.core?.state() ?? null; }

  get error() { return this.#failed ? CANNOT_START : this.#inner.core?.error() ?? null; }

  /** @param {string} [by] */
  next(by) { return this.#use((core) => core.next(by)); }

  /** @param {string} [by] */
  prev(by) { return this.#use((core) => core.prev(by)); }

  /** @param {number | bigint} step */
  seek(step) { return this.#use((core) => core.seek(step)); }

  /** @param {number | bigint} solution */
  seekSolution(solution) { return this.#use((core) => core.seekSolution(solution)); }

  cancel() { this.#use((core) => core.cancel()).catch(() => {}); }

  /** @param {string} format */
  export(format) { return this.#use((core) => core.export(String(format))); }

  /** @param {string} atom */
  classify(atom) {
    if (!this.#inner.core) throw new Error('classify needs the element to be ready: await its ready first.');
    return this.#inner.core.classify(String(atom));
  }

  inspect() {
    if (!this.#inner.core) throw new Error('inspect needs the element to be ready: await its ready first.');
    return this.#inner.core.inspect();
  }

  obligations() { return this.#use((core) => core.obligations()); }
}
