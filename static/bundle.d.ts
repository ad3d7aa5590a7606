// What scripts/lib/bundle.sh puts in scope around the glue, and what the glue uses of reveal.js.

declare const packedWasm: string;
declare function queenLayers(): void;
declare const wasm_bindgen: ((input: { module_or_path: ArrayBuffer }) => Promise<unknown>) & {
  Core: new (element: Element, script: () => string, site: string) => Core;
};

/** src/ui/api.rs */
interface Core {
  connect(root: ShadowRoot, mount: Element, notify: (type: string, detail: unknown) => void): void;
  disconnect(): void;
  set(name: string, value: string): void;
  go(method: string, argument: unknown): Promise<QueenLayers.State>;
  cancel(): void;
  state(): QueenLayers.State;
  error(): string | null;
  file(format: string): ReturnType<QueenLayers.Element['export']>;
  classify: QueenLayers.Element['classify'];
  obligations: QueenLayers.Element['obligations'];
  stops(): Promise<number[]>;
  options(): Record<string, string>;
  pause(): void;
  leave_deck(): void;
  advance_quiz(): boolean;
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
