import { existsSync, readFileSync } from 'node:fs';
import { brokenLinks } from './links';
import { PAGES, parsePage } from './page';
import { Project } from './project';

const pages = PAGES.filter(existsSync).map((path) => parsePage(path, readFileSync(path, 'utf8')));

let project: Project;
beforeAll(() => void (project = new Project(pages)));
afterAll(() => project.remove());

test('no page is missing', () => {
  expect(pages.map(({ path }) => path)).toEqual(PAGES);
});

test('every ts block type-checks', () => {
  expect(() => project.typeCheck()).not.toThrow();
});

describe.each(pages)('$path', (page) => {
  test('its relative links resolve', () => {
    expect(brokenLinks(page)).toEqual([]);
  });

  // test/integration/clients/ runs the recipes, which need the clients and the bundlers.
  const notRun = ['text', 'diff', ...(page.path === 'docs/recipes.md' ? ['js'] : [])];
  for (const block of page.blocks.filter(({ language }) => !notRun.includes(language)))
    test(`the ${block.language} block at line ${block.line} works`, () => {
      expect(() => project.run(page, block)).not.toThrow();
    });
});
