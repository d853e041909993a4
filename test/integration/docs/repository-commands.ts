// Commands that install the package or work on this repository. They cannot run inside `npm test`, so what they
// name is looked up instead.
import { existsSync, readFileSync } from 'node:fs';

const { name, scripts, peerDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

const isScript = (script: string) => Object.hasOwn(scripts, script);
const isPackage = (word: string) => word.startsWith('-') || word === name || word in peerDependencies;

/** Each form of command, and whether the thing that it names exists. */
const FORMS: [RegExp, (named: string) => boolean][] = [
  [/^npm run (?:-s |--silent )?(\S+)/, isScript],
  [/^npm (test|start)\b/, isScript],
  [/^npm (?:install|i) (.+)/, (words) => words.split(/\s+/).every(isPackage)],
  [/^npm (ci|install|pack)$/, () => true],
  [/^npm (.*)/, () => false],
  [/^npx (?:tsx|jest) ([\w./-]+)/, existsSync],
  [/^(\.ci\/\S+)/, existsSync],
];

function commandsOf(code: string): string[] {
  return code
    .replace(/(^|\s)#.*/gm, '')
    .split(/\n|&&/)
    .map((command) => command.trim().replace(/^(\w+=\S*\s+)+/, ''))
    .filter((command) => command !== '');
}

export function hasRepositoryCommand(code: string): boolean {
  return commandsOf(code).some((command) => FORMS.some(([form]) => form.test(command)));
}

/** Throws if a command names what does not exist, or is of a kind that would go untested in such a block. */
export function checkRepositoryCommands(code: string): void {
  for (const command of commandsOf(code)) {
    if (/^(git clone|cd) /.test(command)) continue;
    const [form, exists] = FORMS.find(([candidate]) => candidate.test(command)) ?? [];
    if (!form || !exists) throw new Error(`Move this to a block without npm, so that it can run: ${command}`);
    if (!exists(form.exec(command)![1])) throw new Error(`This names nothing in the repository: ${command}`);
  }
}
