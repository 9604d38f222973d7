/** From Go's wasm_exec.js. */
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}

/** What the Go program hands to the loader. */
interface App {
  /** Returns the reason for a refusal, or "". */
  load(text: string): string;
  text(): string;
  /** JSON. */
  result(): string;
  project(point: number[]): [number, number];
}

interface Window {
  trains: {
    ready: Promise<void>;
    load(text: string): Promise<void>;
    text(): string;
    result(): object | null;
    project(point: ArrayLike<number>): [number, number] | null;
  };
  /** The Go program takes this away as it starts. */
  latticeTrainsLoader?: {
    startWorker(): Worker;
    connect(app: App): void;
  };
}
