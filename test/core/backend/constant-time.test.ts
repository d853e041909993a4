// In WebAssembly, every branch, select and address takes an i32. So no state word reaches one if (1) no instruction
// makes an i32 of a wider value, and (2) no i32 that is loaded from memory depends on a secret.
import { readFileSync } from 'node:fs';
import loadWabt from 'wabt';
import { SCALAR_MODULE } from '../../../src/core/backend/generated/wasm-scalar';
import { SIMD_MODULE } from '../../../src/core/backend/generated/wasm-simd';
import { createKernel, writeJob } from '../../../src/core/backend/job-table';
import * as K from '../../../src/core/backend/kernel';
import { noise } from '../../support/async';

const STRUCTURE = /^(block|loop|if|else|end|br|br_if|return|call|select|(local|global)\.(get|set|tee))$/;
const I32_FROM_I32 = /^i32\.(const|add|sub|mul|and|or|shl|eq|ne|eqz|lt_u|load|store)$/;
const WIDE_TO_WIDE = /^((i64|v128)\.(const|and|or|xor|andnot|rotl|load\w*|store\w*)|i64x2\.(add|shl|shr_u))$/;
const BULK = /^memory\.(copy|fill)$/;

let wabt: Awaited<ReturnType<typeof loadWabt>>;
beforeAll(async () => {
  wabt = await loadWabt();
});

const textOf = (module: string) => wabt.readWasm(Uint8Array.from(JSON.parse(module)), {}).toText({});

function unknownInstructions(text: string) {
  const instructions = text.split('\n').flatMap((line) => /^\s+([a-z][\w.]*)/.exec(line)?.[1] ?? []);
  expect(instructions.length).toBeGreaterThan(1000);
  return instructions.filter(
    (name) => ![STRUCTURE, I32_FROM_I32, WIDE_TO_WIDE, BULK].some((kind) => kind.test(name)),
  );
}

/** Runs jobs of every shape on random secrets. Returns, for each `i32.load` in the module, the values that it gave. */
function loadedValues(text: string, secret: string) {
  const loaded: number[][] = [];
  const traced = text
    .replace(/\bcall (\d+)/g, (_, index) => `call ${Number(index) + 1}`)
    .replace(/\(export "run" \(func (\d+)/, (_, index) => `(export "run" (func ${Number(index) + 1}`)
    .replace(/^\s+i32\.load( offset=\d+)?/gm, (load) => `${load} i32.const ${loaded.push([]) - 1} call 0`)
    .replace(/\n {2}\(func /, '(import "test" "trace" (func (param i32 i32) (result i32)))$&');
  const trace = (value: number, site: number) => (loaded[site].push(value), value);
  const module = new WebAssembly.Module(wabt.parseWat('traced', traced).toBinary({}).buffer as BufferSource);
  const { memory, run } = new WebAssembly.Instance(module, { test: { trace } }).exports as any;
  const kernel = createKernel(memory.buffer, 1, run);
  for (const rounds of [0, 1, 12, 23]) {
    let count = 0;
    for (const rate of [1, 7, 8, 136]) {
      for (const [offset, input, suffix, output] of [
        [0, 0, 6, 32],
        [0, 500, K.NO_PADDING, 0],
        [0, 700, 1, 0],
        [0, 500, 0x1f, 500],
        [rate - 1, 300, 1, 3],
        [rate, 0, K.NO_PADDING, 200],
      ]) {
        const at = K.DATA + 1024 * count;
        const places = { state: at, save: output === 32 ? K.NO_SAVE : at, input: at + 200, output: at + 200 };
        writeJob(kernel, count++, {
          ...places,
          rate,
          offset,
          inputLength: input,
          suffix,
          outputLength: output,
        });
      }
    }
    kernel.bytes.set(noise(1024 * count, secret), K.DATA);
    kernel.run(count, rounds);
  }
  return loaded;
}

describe.each([
  ['scalar', SCALAR_MODULE],
  ['SIMD', SIMD_MODULE],
])('the %s module', (_, module) => {
  test('has no instruction that makes an i32 of a wider value', () => {
    expect(unknownInstructions(textOf(module))).toEqual([]);
  });

  test('loads no i32 that depends on a secret', () => {
    const loaded = loadedValues(textOf(module), 'one secret');
    expect(loaded.length).toBeGreaterThan(10);
    expect(loaded.filter((values) => values.length === 0)).toEqual([]);
    expect(loadedValues(textOf(module), 'another secret')).toEqual(loaded);
  });

  test('would be caught by those two checks if it branched on the state', () => {
    const planted = (leak: string) =>
      textOf(module).replace(/^\s+call 0/m, `$&\n i32.const 0\n ${leak}\n if\n end`);
    expect(unknownInstructions(planted('i64.load\n i64.eqz'))).toEqual(['i64.eqz']);
    expect(loadedValues(planted('i32.load'), 'a')).not.toEqual(loadedValues(planted('i32.load'), 'b'));
  });
});

test.each(['js-1600', 'js-800'])('%s branches and indexes on its counters alone', (name) => {
  const code = readFileSync(`src/core/backend/generated/${name}.ts`, 'utf8').replace(/\/\/.*|\/\*\*.*/g, '');
  expect(code.match(/\b(if|for|while|switch)\b.*|\?|&&|\|\||\b(at|i)\s*[-+^|&]?=[^=]/g)).toEqual([
    expect.stringMatching(/^for \(let at = constants.length - (2 \* )?rounds; at < constants.length;\) {$/),
    'if (at === constants.length) {',
    expect.stringMatching(/^for \(let i = 0; i < \d+; i\+\+\) state\[i] = spare\[i] = 0;$/),
  ]);
  expect(new Set(code.match(/\[(?!\d+\]).*?\]/g))).toEqual(new Set(['[at++]', '[i]']));
});
