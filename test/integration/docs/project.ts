// A reader's project, in which the blocks of some pages are compiled and run against the built package.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import type { Block, Page } from './page';
import { checkRepositoryCommands, hasRepositoryCommand } from './repository-commands';

const TSCONFIG = {
  compilerOptions: {
    strict: true,
    target: 'es2022',
    module: 'preserve',
    moduleDetection: 'force',
    types: ['node'],
    skipLibCheck: true,
    noEmit: true,
  },
  include: ['code'],
};

export class Project {
  readonly #outer = mkdtempSync(join(tmpdir(), 'keccak-docs-'));
  readonly #root = join(this.#outer, 'project');

  constructor(pages: readonly Page[]) {
    // The package is found in the project, and whatever else a block imports, one folder up.
    symlinkSync(resolve('node_modules'), join(this.#outer, 'node_modules'));
    symlinkSync(resolve('.'), this.#place('node_modules/keccak-sponge'));
    symlinkSync(resolve('dist/cli.cjs'), this.#place('node_modules/.bin/keccak-sponge'));
    writeFileSync(this.#place('package.json'), '{ "type": "module" }');
    writeFileSync(this.#place('tsconfig.json'), JSON.stringify(TSCONFIG));
    for (const page of pages)
      for (const block of page.blocks.filter(({ language }) => language === 'ts')) {
        // The blank lines make the compiler's line numbers those of the page.
        const source = '\n'.repeat(block.line - 1) + block.code;
        writeFileSync(this.#sourceOf(page, block), source, { flag: 'wx' });
      }
  }

  /** Throws with the compiler's messages, unless every `ts` block type-checks. */
  typeCheck(): void {
    this.#execute(this.#root, process.execPath, resolve('node_modules/typescript/bin/tsc'));
  }

  /** Throws if the block fails. The blocks of a page share a folder, which starts empty. */
  run(page: Page, block: Block): void {
    const { language, code } = block;
    const folder = dirname(this.#place('folders', page.path, 'any'));
    if (language === 'ts') this.#execute(folder, process.execPath, this.#compile(page, block));
    else if (language === 'sh' && hasRepositoryCommand(code)) checkRepositoryCommands(code);
    else if (language === 'sh') this.#execute(folder, 'bash', '-e', '-c', code);
    else throw new Error(`A block's language must be ts, sh, text or diff, got "${language}"`);
  }

  remove(): void {
    rmSync(this.#outer, { recursive: true });
  }

  #sourceOf(page: Page, { code, line }: Block): string {
    return this.#place('code', page.path, /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `line-${line}.ts`);
  }

  #compile(page: Page, block: Block): string {
    const source = this.#sourceOf(page, block);
    const outfile = source.replace(/\.ts$/, '.mjs');
    buildSync({
      entryPoints: [source],
      outfile,
      bundle: true,
      packages: 'external',
      format: 'esm',
      target: 'node20',
      logLevel: 'silent',
    });
    return outfile;
  }

  #execute(cwd: string, program: string, ...args: string[]): void {
    const PATH = join(this.#root, 'node_modules/.bin') + delimiter + process.env.PATH;
    // Offline, so that `npx` can only ever run what is here.
    const env = { ...process.env, PATH, npm_config_offline: 'true', npm_config_yes: 'false' };
    const run = spawnSync(program, args, { cwd, env, encoding: 'utf8', timeout: 55_000 });
    if (run.status !== 0) throw new Error(`${run.error ?? `Exit ${run.status}`}\n${run.stdout}${run.stderr}`);
  }

  /** A path in the project, whose folder exists. */
  #place(...parts: string[]): string {
    const path = join(this.#root, ...parts);
    mkdirSync(dirname(path), { recursive: true });
    return path;
  }
}
