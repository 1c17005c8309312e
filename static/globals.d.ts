/** Defined by the script that wasm-bindgen generates. */
declare const wasm_bindgen: {
  (options: { module_or_path: WebAssembly.Module }): Promise<unknown>;
  initSync(options: { module: WebAssembly.Module }): unknown;
};

/** Defined by outside-changes.js. */
declare var outsideChanges: {
  beforeWrite(node: Node): void;
  afterWrites(): void;
};

interface Window {
  /** Defined by the script that scripts/pack.js adds. */
  "xz-decompress": typeof import("xz-decompress");
}

/** Defined by loading.js. */
declare var loading: {
  obstacle(): string | undefined;
  expectMore(): void;
  counted(body: ReadableStream<Uint8Array>, size: number): ReadableStream<Uint8Array>;
  advice(error: unknown): Promise<string>;
};
