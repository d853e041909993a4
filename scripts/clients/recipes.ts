import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { codeBlocksOf } from '../package/code-blocks';

const PAGE = 'docs/recipes.md';

/** Saves each `js` block of the recipes in `project`, under the name in its first line, and returns those names. */
export function saveRecipes(project: string): string[] {
  return codeBlocksOf(PAGE, 'js').map((text) => {
    const name = /^\/\/ ([\w.-]+\.m?js)\b/.exec(text)?.[1];
    assert.ok(name, `Each js block of ${PAGE} must start with the name of its file`);
    writeFileSync(join(project, name), text);
    return name;
  });
}
