// Which users get the accelerator, and that the entries which bring it change nothing else.
import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { manifest } from './manifest';
import { outputsOf } from './run';

type Form = 'import' | 'require';
type Targets = Record<Form, { readonly default: string }>;

const FORMS: readonly Form[] = ['import', 'require'];
const SUBPATHS = Object.keys(manifest.exports).filter((subpath) => subpath !== './package.json');

// These never run the library's kernels.
const WITHOUT_KERNELS = /^\.\/(reference|jssha\/(dist\/)?sha(1|256|512))$/;

/** An expression that loads a subpath by its name, as a user does. */
const byName = (form: Form, subpath: string): string =>
  `await ${form}('${manifest.name}${subpath.slice(1)}')`;

/** One that loads the subpath's default target, which offers no addon. */
function byFile(project: string, form: Form, subpath: string): string {
  const target = (manifest.exports[subpath] as Targets)[form].default;
  const path = join(project, 'node_modules', manifest.name, target);
  return `await ${form}(${JSON.stringify(form === 'import' ? pathToFileURL(path) : path)})`;
}

/** Runs the body of an async function in a new process, and gives all that it printed. */
function printedBy(project: string, body: string): string {
  const { stdout, stderr } = outputsOf(project, process.execPath, '--eval', `(async () => { ${body} })()`);
  return stdout + stderr;
}

/** By `import` and by `require`, the package hashes rightly on that accelerator, or on none, and says nothing. */
export function checkAccelerator(project: string, expected: string | undefined): void {
  const hex = createHash('sha3-256').update('abc').digest('hex');
  for (const form of FORMS) {
    const body = `
      const { sha3_256, toHex } = ${byName(form, '.')};
      const { activeAccelerator, activeBackend } = ${byName(form, './backend')};
      console.log(toHex(sha3_256('abc')), activeBackend(), String(activeAccelerator()));`;
    assert.equal(printedBy(project, body), `${hex} wasm-simd ${expected}\n`);
  }
}

/** Each subpath that runs a kernel brings the accelerator, even if nothing else is loaded, and no other does. */
export function checkEachSubpathAlone(project: string, accelerator: string): void {
  for (const form of FORMS) {
    for (const subpath of SUBPATHS) {
      const backend = byFile(project, form, './backend');
      const body = `${byName(form, subpath)}; console.log(String((${backend}).activeAccelerator()));`;
      const expected = WITHOUT_KERNELS.test(subpath) ? undefined : accelerator;
      const got = printedBy(project, body);
      assert.equal(got, `${expected}\n`, `${form} of ${subpath} got ${got}`);
    }
  }
}

/** Under the `node` condition, each subpath has the very same exports as its default target. */
export function checkTwins(project: string): void {
  for (const form of FORMS) {
    const pairs = SUBPATHS.filter((subpath) => !WITHOUT_KERNELS.test(subpath)).map(
      (subpath) => `['${subpath}', ${byName(form, subpath)}, ${byFile(project, form, subpath)}]`,
    );
    const body = `
      for (const [subpath, twin, usual] of [${pairs.join(', ')}]) {
        if (typeof twin !== typeof usual) console.log(subpath, 'is of another type');
        for (const key of new Set([twin, usual].flatMap(Reflect.ownKeys)))
          if (key in twin !== key in usual || twin[key] !== usual[key]) console.log(subpath, 'differs in', key);
      }`;
    assert.equal(printedBy(project, body), '');
  }
}
