// Keeps the hall's window and the speaker view alike. The speaker view is a popup with two more copies of the deck in
// frames: the current slide and the upcoming one. Windows on disk have no origin in common, so they talk by messages.
/* exported Mirror */

const MIRROR_MESSAGE = 'queen-layers-mirror';
/** A frame greets the hall at this interval, since nothing tells it when the hall has been reloaded. */
const GREETING_MS = 1000;

/**
 * @typedef {{read: (isWhole: boolean) => WindowState, show: (state: WindowState) => Promise<void>}} Mirrored
 * @typedef {{isLinked?: boolean, state?: WindowState, clock?: number, isWhole?: boolean}} MirrorMessage
 */

/** @returns {Window | null} the hall's window, if this one is a frame of the speaker view */
const hallWindow = () => (parent !== window && /[?&]receiver\b/.test(location.search) ? parent.opener : null);

class Mirror {
  #deck;
  #mirrored;
  #hall = hallWindow();
  /** The other windows: for a frame the hall, once it has answered, and for the hall the frames. @type {Window[]} */
  #peers = [];
  /** The popup that holds the frames. @type {Window | undefined} */
  #speakerView;
  /** A Lamport clock. Of two states that cross on their way, both windows keep the same one. */
  #clock = 0;
  /** This window's state when it last agreed with the others, as JSON. */
  #agreed = '';
  /** The state that waits to be shown. @type {WindowState | undefined} */
  #incoming;
  #isShowing = false;

  /**
   * @param {Deck} deck
   * @param {Mirrored} mirrored
   */
  constructor(deck, mirrored) {
    this.#deck = deck;
    this.#mirrored = mirrored;
  }

  get isHall() { return !this.#hall; }

  /** The frame of the upcoming slide is a click ahead. It only listens. */
  get isUpcoming() { return !this.isHall && !this.#deck.getConfig().postMessageEvents; }

  /** @param {AbortSignal} signal */
  start(signal) {
    // This listener must come before that of reveal.js, which is added once the plugins have started.
    addEventListener('message', (event) => this.#hear(event), { capture: true, signal });
    const hall = this.#hall;
    if (!hall) return;
    const greet = () => this.#send(hall, { isLinked: this.#peers.length > 0 });
    const timer = setInterval(greet, GREETING_MS);
    signal.addEventListener('abort', () => clearInterval(timer));
    this.#deck.getRevealElement().addEventListener('ready', greet, { signal });
    greet();
  }

  /** Tells the other windows what this one shows, if that has changed. */
  publish() {
    // The wait lets the widgets follow the deck first.
    queueMicrotask(() => {
      if (!this.#peers.length || this.#isShowing || this.isUpcoming) return;
      const state = this.#mirrored.read(false);
      const text = JSON.stringify(state);
      if (text === this.#agreed) return;
      this.#agreed = text;
      this.#clock++;
      for (const peer of this.#peers) this.#send(peer, { state, clock: this.#clock });
    });
  }

  /** Tells apart the decks of a page that has several. */
  get #deckNumber() { return [...document.querySelectorAll('.reveal')].indexOf(this.#deck.getRevealElement()); }

  /** @type {(to: Window, message: MirrorMessage) => void} */
  #send(to, message) {
    to.postMessage({ type: MIRROR_MESSAGE, deck: this.#deckNumber, ...message }, location.protocol === 'file:' ? '*' : '/');
  }

  /** @param {MessageEvent} event */
  #hear(event) {
    const source = /** @type {Window | null} */ (event.source);
    if (!source) return;
    if (this.#isLateEcho(event)) return event.stopImmediatePropagation();
    if (event.data?.type !== MIRROR_MESSAGE || event.data.deck !== this.#deckNumber) return;
    const isOwnOrigin = location.protocol === 'file:' || event.origin === location.origin;
    if (!isOwnOrigin || (this.#hall ? source !== this.#hall : source.parent?.opener !== window)) return;
    this.#speakerView = this.#hall ? parent : source.parent;
    if (!this.#deck.isReady()) return;
    if (event.data.state) this.#receive(source, event.data);
    else this.#answer(source, event.data);
  }

  /**
   * The speaker view passes the deck's place between the windows too, but up to half a second late. After quick clicks
   * that would send the deck back, so the mirror takes over the job.
   * @param {MessageEvent} event
   */
  #isLateEcho({ source, data }) {
    const hasTakenOver = this.isHall || (this.#peers.length > 0 && !this.isUpcoming);
    return hasTakenOver && source === this.#speakerView && typeof data === 'string' && data.startsWith('{"method":"setState"');
  }

  /** @type {(frame: Window, greeting: MirrorMessage) => void} */
  #answer(frame, { isLinked }) {
    if (isLinked && this.#peers.includes(frame)) return;
    this.#peers = [...this.#peers.filter((peer) => peer !== frame && !peer.closed), frame];
    this.#send(frame, { state: this.#mirrored.read(true), clock: this.#clock, isWhole: true });
  }

  /** @type {(source: Window, message: MirrorMessage) => void} */
  #receive(source, { state, clock = 0, isWhole }) {
    if (isWhole) this.#peers = [source];
    // The speaker wins a tie, since the hall may only have been playing.
    const isNewer = clock > this.#clock || (clock === this.#clock && this.isHall);
    if (!state || !this.#peers.includes(source) || !(isWhole || isNewer)) return;
    this.#clock = clock;
    for (const peer of this.#peers) if (peer !== source) this.#send(peer, { state, clock });
    this.#incoming = { place: state.place, screens: { ...this.#incoming?.screens, ...state.screens } };
    if (!this.#isShowing) this.#showIncoming();
  }

  async #showIncoming() {
    this.#isShowing = true;
    try {
      while (this.#incoming) {
        const state = this.#incoming;
        this.#incoming = undefined;
        await this.#mirrored.show(state);
      }
    } finally {
      this.#isShowing = false;
      // Whatever came of that is not news to the others.
      this.#agreed = JSON.stringify(this.#mirrored.read(false));
    }
  }
}
