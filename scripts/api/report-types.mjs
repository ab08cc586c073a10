// Writes down the declarations of a built checkout, one file for each entry point.
//
// Wherever a declaration names a public type, the report names today's. A program does the same once it is compiled
// against a new version, so each declaration is compared on its own, and what is added elsewhere cannot fail it.
import { SyntaxKind } from "typescript/ast";
import { API } from "typescript/sync";
import { declarationsOf, entryPoints, exportsOf, openProject, originalSymbol, sourceOptions } from "./public-api.mjs";

const TYPES = [SyntaxKind.InterfaceDeclaration, SyntaxKind.TypeAliasDeclaration];
const STATEMENTS = [...TYPES, SyntaxKind.ClassDeclaration, SyntaxKind.FunctionDeclaration];

const shortName = (specifier) => specifier.replace("@kitchensink/", "").replace("/", "-");
const namespaceOf = (specifier) => `$${shortName(specifier).replace(/\W/g, "_")}`;
const isForeign = (node) => node.getSourceFile().fileName.includes("/node_modules/");
const isTopLevel = (node) => STATEMENTS.includes(node.kind) || node.kind === SyntaxKind.VariableDeclaration;

function reportEntry(project, entry, publicNames) {
  const { checker } = project;
  const imports = new Set([entry.specifier]);
  const copies = new Map();

  /** The name of a declaration's copy in the report. Two files may have used one name. */
  function copyOf(symbol, [first]) {
    const taken = [...copies.values()];
    const name = first.name.text;
    if (!copies.has(symbol)) copies.set(symbol, taken.includes(name) ? `${name}${copies.size}` : name);
    return copies.get(symbol);
  }

  /** What the report calls something that a declaration file imports from another project's package. */
  function importedName(node) {
    let statement = node;
    while (!statement.moduleSpecifier) statement = statement.parent;
    const specifier = statement.moduleSpecifier.text;
    imports.add(specifier);
    const member = node.kind === SyntaxKind.NamespaceImport ? "" : `.${(node.propertyName ?? node.name).text}`;
    return namespaceOf(specifier) + member;
  }

  function nameInReport(node) {
    const written = checker.getSymbolAtLocation(node);
    if (!written) return undefined;
    const symbol = originalSymbol(checker, written);
    const declarations = declarationsOf(project, symbol);
    if (declarations.some(isForeign)) {
      const [alias] = declarationsOf(project, written);
      return isForeign(alias) ? undefined : importedName(alias);
    }
    if (!declarations.some(isTopLevel)) return undefined;
    const known = publicNames.get(symbol);
    if (!known || node.parent.name === node) return copyOf(symbol, declarations);
    imports.add(known.specifier);
    return `${namespaceOf(known.specifier)}.${known.name}`;
  }

  function print(node) {
    if (node.kind === SyntaxKind.Identifier) return nameInReport(node) ?? node.text;
    if (node.kind === SyntaxKind.ObjectBindingPattern)
      return `argument${node.parent.parent.parameters.indexOf(node.parent)}`;
    if (node.kind === SyntaxKind.ImportType && /^"(\.|@kitchensink)/.test(node.argument.getText())) {
      return print(node.qualifier) + list("<", node.typeArguments, ">");
    }
    // The compiler lets a method's parameter narrow, and not that of a property that is a function.
    if (node.kind === SyntaxKind.MethodSignature) {
      const signature = `${list("<", node.typeParameters, ">")}(${list("", node.parameters, "")})`;
      return `${node.name.getText()}${node.postfixToken ? "?" : ""}: ${signature} => ${print(node.type)};`;
    }
    const { text } = node.getSourceFile();
    let [printed, copied] = ["", node.getStart()];
    node.forEachChild((child) => {
      printed += text.slice(copied, child.getStart()) + print(child);
      copied = child.end;
    });
    return printed + text.slice(copied, node.end);
  }
  const list = (open, nodes, close) => (nodes?.length ? open + nodes.map(print).join(", ") + close : "");

  const promises = exportsOf(project, entry.declarations).map(({ name, symbol }) => {
    const declarations = declarationsOf(project, symbol);
    const [first] = declarations;
    const today = `${namespaceOf(entry.specifier)}.${name}`;
    if (isForeign(first)) return `export type ${name} = ${today};`;
    const copy = copyOf(symbol, declarations);
    if (!TYPES.includes(first.kind)) return `${today} satisfies typeof ${copy};`;
    const args = first.typeParameters ? `<${first.typeParameters.map((it) => it.name.text).join(", ")}>` : "";
    const parameters = list("<", first.typeParameters, ">");
    return `type $${name}${parameters} = [released: ${copy}${args}, today: ${today}${args}];`;
  });
  const declarations = [];
  for (const symbol of copies.keys()) {
    for (const node of declarationsOf(project, symbol)) {
      const text = node.kind === SyntaxKind.VariableDeclaration ? `declare const ${print(node)};` : print(node);
      declarations.push(text.replace(/^export /, "").replace(/^ *(\/\*\*[\s\S]*?\*\/|#private;)\n/gm, ""));
    }
  }
  return { imports, declarations, promises };
}

/** The text of each report, by its file's name. */
export function reportTypes(root) {
  const api = new API({ cwd: root });
  const entries = entryPoints(root);
  const files = entries.map(({ declarations }) => declarations);
  const project = openProject(api, files, { ...sourceOptions(api, root), paths: undefined });
  const publicNames = new Map();
  for (const { specifier, declarations } of entries.toReversed()) {
    for (const { name, symbol } of exportsOf(project, declarations)) publicNames.set(symbol, { specifier, name });
  }
  const reports = entries.map((entry) => {
    const { imports, declarations, promises } = reportEntry(project, entry, publicNames);
    const head = [...imports].sort().map((specifier) => `import * as ${namespaceOf(specifier)} from "${specifier}";`);
    const text = [head, declarations, promises].map((lines) => lines.join("\n")).join("\n\n");
    return [`${shortName(entry.specifier)}.ts`, `${text}\n`];
  });
  api.close();
  return Object.fromEntries(reports);
}
