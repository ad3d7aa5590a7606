// What the packing step puts in scope around the glue, and what the glue uses of reveal.js.

declare const packedWasm: string;
declare const ownText: string;
declare const wasm_bindgen: ((input: { module_or_path: ArrayBuffer }) => Promise<unknown>) & {
  Core: new (element: Element, script: () => string, site: string, surroundings: Surroundings) => Core;
  fontFiles(): [family: string, weight: string, bytes: Uint8Array<ArrayBuffer>][];
};

/** src/web/api.rs and src/web/deck_api.rs */
interface Core {
  connect(root: ShadowRoot, mount: Element, notify: (type: string, detail: unknown) => void): void;
  disconnect(): void;
  wake(): void;
  set(name: string, value: string): void;
  ready(): Promise<QueenLayers.State>;
  next(by: unknown): Promise<QueenLayers.State>;
  prev(by: unknown): Promise<QueenLayers.State>;
  seek(step: unknown): Promise<QueenLayers.State>;
  seekSolution(solution: unknown): Promise<QueenLayers.State>;
  cancel(): void;
  state(): QueenLayers.State;
  error(): string | null;
  export(format: string): ReturnType<QueenLayers.Element['export']>;
  classify: QueenLayers.Element['classify'];
  inspect: QueenLayers.Element['inspect'];
  obligations: QueenLayers.Element['obligations'];
  listStops(): Promise<number>;
  stop(): number | undefined;
  goToStop(index: number): void;
  screen(): ScreenState | undefined;
  showScreen(screen: ScreenState): Promise<void>;
  leavePlayToHall(): void;
  preparePrint(tell: (progress: string) => void): Promise<PrintedPages>;
  pause(): void;
  leaveDeck(): void;
}

/** crates/stepper/src/session/mirror */
type ScreenState = Record<string, string>;

interface PrintedPages {
  count(): number;
  svg(index: number, width: number, height: number): string;
}

/** What one window of a deck shows: the state of reveal.js, and the screens of widgets by their places in the deck. */
interface WindowState {
  place: object;
  screens: Record<string, ScreenState | undefined>;
}

interface Internals {
  core?: Core;
  onChange?: (type: string) => void;
}

/** A place in a deck: the horizontal and vertical index of a slide, and the index of a fragment. */
interface Indices {
  h: number;
  v?: number;
  f?: number;
}

interface DeckConfig {
  view?: string | null;
  hash?: boolean;
  fragments?: boolean;
  postMessageEvents?: boolean;
  scrollActivationWidth?: number | null;
}

interface Deck {
  getConfig(): DeckConfig;
  configure(config: DeckConfig): void;
  getComputedSlideSize(): { presentationWidth: number };
  getRevealElement(): HTMLElement;
  getSlidesElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  getIndices(slide?: HTMLElement): Indices;
  getState(): object;
  setState(state: object): void;
  isReady(): boolean;
  isScrollView(): boolean;
  layout(): void;
  slide(h: number, v?: number, f?: number): void;
  next(): void;
  navigateFragment(index: number): void;
}
