// The checks of pages.test.ts, shown to fail on faulty pages.
import { brokenLinks } from './links';
import { parsePage } from './page';
import { Project } from './project';

const FAULTS = [
  ['ts', "throw new Error('at run time');", /at run time/],
  ['ts', "import 'keccak-sponge/none';", /ERR_PACKAGE_PATH_NOT_EXPORTED/],
  ['sh', 'false\ntrue', /Exit 1/],
  ['sh', 'npm ci && npm run none # a comment', /names nothing.*npm run none$/],
  ['sh', 'npm install keccak-spnge', /names nothing/],
  ['sh', 'npx tsx examples/none.ts', /names nothing/],
  ['sh', 'npm test\nkeccak-sponge hash', /so that it can run: keccak-sponge hash/],
  ['js', '1;', /got "js"/],
  ['', '1;', /got ""/],
] as const;

const markdown = FAULTS.map(([language, code]) => `\`\`\`${language}\n${code}\n\`\`\`\n`).join('');
const faulty = parsePage('faulty.md', markdown);
const mistyped = parsePage('mistyped.md', '# Title\n\n- Item\n\n  ```ts\n  const f = (x) => x;\n  ```\n');

let project: Project;
beforeAll(() => void (project = new Project([faulty, mistyped])));
afterAll(() => project.remove());

test.each(FAULTS.map((fault, index) => [...fault, index] as const))(
  '%s block %j fails',
  (_, __, error, index) => {
    expect(() => project.run(faulty, faulty.blocks[index])).toThrow(error);
  },
);

test('a block that is not strictly typed fails, with its line in the page', () => {
  expect(() => project.typeCheck()).toThrow(/mistyped\.md\/line-6\.ts\(6,\d+\): error TS7006/);
});

test('links to missing files and headings are found, in tables too', () => {
  const good = ['#a-b_c', '#a-b_c-1', '../package.json', 'runtimes.md#bundlers', 'https://example.com/none'];
  const bad = ['#a-b_c-2', 'package.json', 'runtimes.md#none'];
  const rows = [...good, ...bad].map((link) => `| [x](${link}) |\n`).join('');
  const page = parsePage('docs/page.md', `# A, \`b_c\`\n\n## A b_c\n\n| Link |\n| - |\n${rows}`);
  expect(brokenLinks(page)).toEqual(bad);
});
