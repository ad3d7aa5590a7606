// What the packing step puts in scope around the glue, and what the glue uses of reveal.js.

declare const packedWasm: string;
declare function queenLayers(): void;
declare const wasm_bindgen: ((input: { module_or_path: ArrayBuffer }) => Promise<unknown>) & {
  Core: new (element: Element, script: () => string, site: string) => Core;
};

/** src/web/api.rs */
interface Core {
  connect(root: ShadowRoot, mount: Element, notify: (type: string, detail: unknown) => void): void;
  disconnect(): void;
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
  stops(): Promise<number[]>;
  options(): Record<string, string>;
  pause(): void;
  leaveDeck(): void;
  advanceQuiz(): boolean;
}

interface Deck {
  getConfig(): { view?: string | null; hash?: boolean };
  getRevealElement(): HTMLElement;
  getSlidesElement(): HTMLElement;
  getCurrentSlide(): HTMLElement | undefined;
  isReady(): boolean;
  isOverview(): boolean;
  isPaused(): boolean;
  syncFragments(slide: HTMLElement | null): unknown;
  navigateFragment(index: number): unknown;
}
