import { readFileSync } from 'node:fs';
import { marked, type Tokens } from 'marked';

/** The code of each block of that language in a Markdown file. */
export function codeBlocksOf(path: string, language: string): string[] {
  return marked
    .lexer(readFileSync(path, 'utf8'))
    .filter((token): token is Tokens.Code => token.type === 'code' && token.lang === language)
    .map(({ text }) => text);
}
