import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked, type Tokens } from 'marked';

const PAGE = 'docs/recipes.md';

/** Saves each `js` block of the recipes in `project`, under the name in its first line, and returns those names. */
export function saveRecipes(project: string): string[] {
  const blocks = marked
    .lexer(readFileSync(PAGE, 'utf8'))
    .filter((token): token is Tokens.Code => token.type === 'code' && token.lang === 'js');
  return blocks.map(({ text }) => {
    const name = /^\/\/ ([\w.-]+\.m?js)\b/.exec(text)?.[1];
    assert.ok(name, `Each js block of ${PAGE} must start with the name of its file`);
    writeFileSync(join(project, name), text);
    return name;
  });
}
