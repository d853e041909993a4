// A copy of the library that can be cut off before any statement or call. As with a timeout, no `catch` or
// `finally` then runs: once cut, every further step throws too.
import { createContext, Script } from 'node:vm';
import ts from 'typescript';

const { factory } = ts;

/** Inserts `$step(site)` before each statement and each call inside a function. */
function instrument(script: string) {
  let sites = 0;
  const step = () =>
    factory.createCallExpression(factory.createIdentifier('$step'), undefined, [
      factory.createNumericLiteral(sites++),
    ]);
  const source = ts.createSourceFile('copy.js', script, ts.ScriptTarget.ES2022);
  const [result] = ts.transform(source, [
    (context) => (file) => {
      const visit = (original: ts.Node): ts.Node => {
        const node = ts.visitEachChild(original, visit, context);
        if (ts.isBlock(node)) {
          // The unrolled rounds are hundreds of statements of one kind, so a few of them stand for the rest.
          const every = node.statements.length > 60 ? 37 : 1;
          const stepped = node.statements.flatMap((statement, index) =>
            index % every === 0 ? [factory.createExpressionStatement(step()), statement] : [statement],
          );
          return factory.updateBlock(node, stepped);
        }
        const isPlainCall =
          ts.isCallExpression(node) &&
          !ts.isOptionalChain(node) &&
          node.expression.kind !== ts.SyntaxKind.SuperKeyword;
        return isPlainCall ? factory.createParenthesizedExpression(factory.createComma(step(), node)) : node;
      };
      return visit(file) as ts.SourceFile;
    },
  ]).transformed;
  return ts.createPrinter().printFile(result);
}

const HARNESS = `
  const CUT = new Error('cut off');
  // Only stepsOf counts, since counting takes longer than the library's own work.
  let hits = null;
  let target = -1, left = 0, isCut = false;
  function $step(site) {
    if (isCut || (site === target && --left === 0)) { isCut = true; throw CUT; }
    if (hits !== null) hits[site] = (hits[site] ?? 0) + 1;
  }

  // All that outlives a call is made before or during the first one.
  const buffers = new Set();
  let isWatching = true;
  for (const name of ['Uint8Array', 'Int32Array', 'DataView']) {
    const Real = globalThis[name];
    globalThis[name] = new Proxy(Real, {
      construct(_, args) {
        const view = new Real(...args);
        if (isWatching && view.byteLength >= 72) buffers.add(view.buffer);
        return view;
      },
    });
  }

  // WebAssembly can be stopped halfway too, with a state in its own part of the memory.
  const { Instance } = WebAssembly;
  WebAssembly.Instance = function (module) {
    const { memory, run } = new Instance(module).exports;
    const bytes = new Uint8Array(memory.buffer);
    const stoppable = (count, rounds) => {
      run(count, rounds);
      bytes.fill(0xa5, 0, 800);
      $step(100000);
      bytes.fill(0, 0, 800);
    };
    return { exports: { memory, run: stoppable } };
  };

  globalThis.harness = {
    buffers,
    stopWatching: () => void (isWatching = false),
    stepsOf(call) {
      const counts = (hits = []);
      try { call(); } finally { hits = null; }
      return Object.entries(counts).flatMap(([site, count]) => [...new Set([1, Math.min(2, count), count])].map((hit) => [+site, hit]));
    },
    cut(call, [site, hit]) {
      [target, left] = [site, hit];
      try { call(); } catch (error) { if (error !== CUT) throw error; }
      const wasCut = isCut;
      [target, isCut] = [-1, false];
      return wasCut;
    },
  };`;

// Each read of a global in a `vm` realm calls into Node, so the library gets these as variables.
const GLOBALS = 'Array, ArrayBuffer, BigInt, DataView, Int32Array, Math, Number, Object, String, Uint8Array';

/** A place in the code, and which of a call's visits to it. */
export type Step = readonly [site: number, hit: number];

export interface Harness {
  /** The long buffers that the library has made, until `stopWatching`. */
  readonly buffers: Set<ArrayBuffer>;
  stopWatching(): void;
  /** Runs `call`, and returns its first, second and last visit to each place. */
  stepsOf(call: () => unknown): Step[];
  /** Runs `call` up to `step`. Returns false if it never got there. */
  cut(call: () => unknown, step: Step): boolean;
}

/** Returns a function that loads `bundle` afresh, in a realm of its own. */
export function interruptible<T>(bundle: string) {
  const library = `((${GLOBALS}) => { ${instrument(bundle)}; return copy; })(${GLOBALS})`;
  const script = new Script(`(() => { ${HARNESS}; return [${library}, harness]; })()`);
  return (): [T, Harness] => script.runInContext(createContext({ TextEncoder }));
}
