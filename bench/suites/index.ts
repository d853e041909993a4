// A suite is the file of its name here, which exports `cases()`. None is imported, since each is bundled alone: a
// build that lacks what one suite needs can still run the others.

/** What the runner knows of a suite. */
export interface Suite {
  readonly title: string;
  /** How many processes pair it with another commit, since the JIT's luck differs from one to the next. */
  readonly processes: number;
}

/** Every suite, by its name on the command line. */
export const SUITES: Readonly<Record<string, Suite>> = {
  single: { title: 'One message, on WebAssembly', processes: 6 },
  'in-place': { title: 'In place, on WebAssembly', processes: 6 },
  strobe: { title: 'STROBE and Merlin', processes: 4 },
  import: { title: 'A new process', processes: 2 },
  simd: { title: 'Batches and trees, on WebAssembly', processes: 6 },
  threads: { title: 'Two threads, on WebAssembly', processes: 4 },
  native: { title: 'The accelerator', processes: 4 },
  fallback: { title: 'Without WebAssembly', processes: 6 },
  command: { title: 'The command', processes: 3 },
  folders: { title: 'The command on many files', processes: 1 },
  memory: { title: 'Peak memory', processes: 2 },
  tenfold: { title: 'Ten times the size', processes: 4 },
  compat: { title: 'Drop-in replacements', processes: 6 },
  clients: { title: 'Real clients, in a bundle', processes: 2 },
  noble: { title: "Each call of noble's, on WebAssembly", processes: 4 },
  'js-sha3': { title: "Each call of js-sha3's, on WebAssembly", processes: 4 },
  'create-hash': { title: "Each call of Node's `createHash`", processes: 4 },
};
