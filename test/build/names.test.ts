// The core is one file, in which the bundler gives a suffix to all but one of the functions that share a name.
import { execFileSync } from 'node:child_process';

const RENAMED = "Object.values(k).map((f) => `${f.name}`).filter((name) => name.includes('$'))";

test.each(["await import('keccak-sponge')", "require('keccak-sponge')"])(
  'the functions of %s keep their names',
  (load) => {
    const program = `(async (k) => { k = ${load}; console.log(JSON.stringify([k.pad.name, ...${RENAMED}])); })()`;
    expect(JSON.parse(`${execFileSync(process.execPath, ['-e', program])}`)).toEqual(['pad']);
  },
);
