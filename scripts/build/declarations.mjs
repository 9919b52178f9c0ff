// Writes dist/types: the declarations that the entry points reach, without their `@internal` members.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import ts from 'typescript';

const ENTRIES = ['index', 'testing/index', 'testing/browser-args'];
const EXTENDED_BY_USERS = ['elements/core/scene-tag', 'elements/core/scene-element'];
const EVERYTHING = '*';

/** The interfaces that a class implements are about its internal members, which users do not get. */
function withoutImplements(context) {
  const visit = (node) =>
    ts.isHeritageClause(node) && node.token === ts.SyntaxKind.ImplementsKeyword
      ? undefined
      : ts.visitEachChild(node, visit, context);
  return visit;
}

/**
 * A subclass's member would silently replace an internal one of the same name. Declared private, the
 * names are still out of reach, but the compiler reports the clash.
 */
function reserveInternalNames(text, source) {
  const isInternal = (member) => ts.getJSDocTags(member).some((tag) => tag.tagName.text === 'internal');
  const skipped = ts.ModifierFlags.Static | ts.ModifierFlags.Override;
  const members = source.statements
    .find(ts.isClassDeclaration)
    .members.filter((member) => isInternal(member) && !(ts.getCombinedModifierFlags(member) & skipped));
  const names = new Set(members.map((member) => member.name.text));
  return text.replace(
    / class .*\{\n/,
    (head) => head + [...names].map((name) => `    private ${name};\n`).join(''),
  );
}

/** The text of each declaration file, by its module's path below src/. */
function emit() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const emitting = { noEmit: false, declaration: true, emitDeclarationOnly: true, stripInternal: true };
  const program = ts.createProgram(fileNames, { ...options, ...emitting, noCheck: true });
  const texts = new Map();
  const keep = (path, text) => texts.set(posix.relative('src', path).replace(/\.d\.ts$/, ''), text);
  const { diagnostics } = program.emit(undefined, keep, undefined, true, {
    afterDeclarations: [withoutImplements],
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
  for (const module of EXTENDED_BY_USERS) {
    texts.set(module, reserveInternalNames(texts.get(module), program.getSourceFile(`src/${module}.ts`)));
  }
  return texts;
}

function declaredNames(statement) {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.map((d) => d.name.text);
  return statement.name ? [statement.name.text] : [];
}

const listedIn = (statement) => (statement.importClause?.namedBindings ?? statement.exportClause)?.elements;

/** Tree shaking for declarations: the statements, and the imported names, that `roots` refer to. */
function reachable(files, roots) {
  const kept = new Set();
  const asked = new Set();

  function needFrom(module, specifier, name) {
    if (specifier.startsWith('.')) need(posix.join(module, '..', specifier).replace(/\.js$/, ''), name);
  }

  function keep(module, statement) {
    kept.add(statement);
    const visit = (node) => {
      if (ts.isImportTypeNode(node)) {
        needFrom(module, node.argument.literal.text, node.qualifier?.getText().split('.')[0] ?? EVERYTHING);
      }
      // A member's own name refers to nothing.
      if (ts.isIdentifier(node) && node.parent.name !== node) need(module, node.text);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }

  function need(module, name) {
    if (asked.has(`${module} ${name}`) || !files.has(module)) return;
    asked.add(`${module} ${name}`);
    for (const statement of files.get(module).statements) {
      const from = statement.moduleSpecifier?.text;
      const listed = listedIn(statement);
      if (listed) {
        for (const element of listed.filter((each) => [EVERYTHING, each.name.text].includes(name))) {
          const original = (element.propertyName ?? element.name).text;
          kept.add(statement).add(element);
          if (from) needFrom(module, from, original);
          else need(module, original);
        }
      } else if (from && ts.isExportDeclaration(statement)) {
        kept.add(statement);
        needFrom(module, from, name);
      } else if (name === EVERYTHING || declaredNames(statement).includes(name)) keep(module, statement);
    }
  }

  for (const root of roots) need(root, EVERYTHING);
  return { kept, modules: new Set([...asked].map((key) => key.split(' ')[0])) };
}

function print(statement, kept) {
  const listed = listedIn(statement);
  if (!listed) return statement.getFullText();
  const names = listed.filter((element) => kept.has(element)).map((element) => element.getText());
  return `\n${statement.getText().replace(/\{[^}]*\}/, `{ ${names.join(', ')} }`)}`;
}

export function buildDeclarations() {
  const texts = emit();
  const generated = readdirSync('src/generated').map((file) => `generated/${file.replace('.d.ts', '')}`);
  for (const module of generated) texts.set(module, readFileSync(`src/${module}.d.ts`, 'utf8'));
  texts.set('index', `import './generated/elements.js';\n${texts.get('index')}`);
  texts.set('testing/index', `import '../generated/elements.js';\n${texts.get('testing/index')}`);

  const parse = ([module, text]) => [module, ts.createSourceFile('', text, ts.ScriptTarget.Latest, true)];
  const files = new Map([...texts].map(parse));
  const { kept, modules } = reachable(files, [...ENTRIES, ...generated]);
  for (const module of modules) {
    const statements = files.get(module).statements.filter((statement) => kept.has(statement));
    const text = statements.map((statement) => print(statement, kept)).join('');
    mkdirSync(posix.join('dist/types', module, '..'), { recursive: true });
    writeFileSync(`dist/types/${module}.d.ts`, `${text.trim()}\nexport {};\n`);
  }
}
