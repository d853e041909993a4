// `listing.ts FILE` lists the public API from the built declarations, so that any change to it shows in a diff.
// API Extractor is not used, since it lists nothing for `export =`, and repeats shared types for each subpath.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { format } from 'prettier';
import ts from 'typescript';

type Exports = Record<string, string | Record<'import' | 'default', string>>;

/** Each file of declarations, with the names that reach it. CommonJS is listed where it has a source of its own. */
function readEntries(): Map<string, string[]> {
  const manifest = JSON.parse(readFileSync('package.json', 'utf8')) as { name: string; exports: Exports };
  const entries = new Map<string, string[]>();
  const add = (file: string, name: string): unknown =>
    entries.set(file, [...(entries.get(file) ?? []), name]);
  for (const subpath of Object.keys(manifest.exports).sort()) {
    const target = manifest.exports[subpath];
    if (typeof target === 'string') continue;
    const name = manifest.name + subpath.slice(1);
    const [esm, cjs] = [target.import, target.default].map((path) => path.replace(/\.(m?)js$/, '.d.$1ts'));
    add(esm, name);
    if (cjs !== esm.replace(/dist\/(.*)mts$/, 'dist/cjs/$1ts')) add(cjs, `require('${name}')`);
  }
  return entries;
}

const entries = readEntries();
const program = ts.createProgram([...entries.keys()], { module: ts.ModuleKind.Node16, types: [] });
const checker = program.getTypeChecker();
const printer = ts.createPrinter({ removeComments: true });

const targetOf = (symbol: ts.Symbol): ts.Symbol =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

const isOurs = (node: ts.Node): boolean => resolve(node.getSourceFile().fileName).startsWith(resolve('dist'));

/** The statements of this package that declare a symbol. A member or a type parameter has none. */
function statementsOf(symbol: ts.Symbol): ts.Node[] {
  return (symbol.declarations ?? [])
    .map((node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node))
    .filter((node) => isOurs(node) && ts.isSourceFile(node.parent));
}

/** What a file exports, by name. */
function exportsOf(file: string): Map<string, ts.Symbol> {
  const source = program.getSourceFile(file);
  const module = source && checker.getSymbolAtLocation(source);
  if (module === undefined) throw new Error(`${file} is missing: run \`npm run build\``);
  const assigned = module.exports?.get(ts.InternalSymbolName.ExportEquals);
  const symbols = assigned ? [assigned] : checker.getExportsOfModule(module);
  return new Map(symbols.map((symbol) => [symbol.name, targetOf(symbol)]));
}

const sortedBy = <T>(items: Iterable<T>, key: (item: T) => string): T[] =>
  [...items].sort((a, b) => Number(key(a) > key(b)) - Number(key(a) < key(b)));

/** Sorts members and unions, whose order means nothing. Overloads keep theirs, since the sort is stable. */
function normalize(original: ts.Node): ts.Node {
  const node = ts.visitEachChild(original, normalize, undefined);
  const textOf = (part: ts.Node): string =>
    printer.printNode(ts.EmitHint.Unspecified, part, original.getSourceFile());
  const byName = <T extends ts.NamedDeclaration>(members: readonly T[]): T[] =>
    sortedBy(members, ({ name }) => (name ? textOf(name) : ''));
  const { factory } = ts;
  if (ts.isUnionTypeNode(node)) return factory.createUnionTypeNode(sortedBy(node.types, textOf));
  if (ts.isTypeLiteralNode(node)) return factory.createTypeLiteralNode(byName(node.members));
  if (!ts.isInterfaceDeclaration(node) && !ts.isClassDeclaration(node)) return node;
  const { modifiers, typeParameters, heritageClauses: heritage } = node;
  return ts.isInterfaceDeclaration(node)
    ? factory.createInterfaceDeclaration(modifiers, node.name, typeParameters, heritage, byName(node.members))
    : factory.createClassDeclaration(modifiers, node.name, typeParameters, heritage, byName(node.members));
}

function print(symbol: ts.Symbol): string {
  return statementsOf(symbol)
    .map((node) => printer.printNode(ts.EmitHint.Unspecified, normalize(node), node.getSourceFile()))
    .join('\n');
}

/** The symbols given, and all of this package's that their types mention, less those in `known`. */
function reachable(start: Iterable<ts.Symbol>, known: ReadonlySet<ts.Symbol>): Set<ts.Symbol> {
  const found = new Set(start);
  const visit = (node: ts.Node): void => {
    const mentioned = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = mentioned && targetOf(mentioned);
    if (symbol && !known.has(symbol) && statementsOf(symbol).length > 0) found.add(symbol);
    node.forEachChild(visit);
  };
  for (const symbol of found) statementsOf(symbol).forEach(visit);
  return found;
}

/** One entry's exports, and then the types that they need and that `listed` lacks, which it gains. */
function section(file: string, names: readonly string[], listed: Set<ts.Symbol>): Promise<string> {
  const exported = sortedBy(exportsOf(file), ([name]) => name);
  const symbols = new Set(exported.map(([, symbol]) => symbol));
  const hidden = [...reachable(symbols, listed)].filter((symbol) => !symbols.has(symbol));
  for (const symbol of hidden) listed.add(symbol);
  const lines = [
    ...names.map((name) => `// ===== ${name}`),
    '',
    ...exported.map(([name, symbol]) => {
      const declared = print(symbol);
      if (name === symbol.name) return declared.replace(/^(?:declare )?(?=\w)/gm, 'export ');
      if (name === 'export=') return `${declared}\nexport = ${symbol.name};`;
      const hasOwnName = exported.some(([other]) => other === symbol.name);
      return `${hasOwnName ? '' : declared}\nexport { ${symbol.name} as ${name} };`.trimStart();
    }),
    ...(hidden.length > 0 ? ['', '// Not exported, but part of the types above:'] : []),
    ...sortedBy(hidden, (symbol) => symbol.name + print(symbol)).map(print),
  ];
  return format(lines.join('\n'), { filepath: 'api.d.ts', singleQuote: true, printWidth: 110 });
}

const listed = new Set([...entries.keys()].flatMap((file) => [...exportsOf(file).values()]));
const sections = await Promise.all([...entries].map(([file, names]) => section(file, names, listed)));
const listing = ['// The public API, generated from the build by `npm run api`.\n', ...sections].join('\n');
writeFileSync(process.argv[2], listing);
