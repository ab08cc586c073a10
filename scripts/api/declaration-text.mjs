// The declaration of an export, as the package's .d.ts file has it.
import { SyntaxKind } from "typescript/ast";
import { declarationsOf } from "./public-api.mjs";

/** A constant's type that runs past this many lines is a schema as its library spells it, which nobody reads. */
const LONGEST_CONSTANT = 14;

function nameOf(statement) {
  return (statement.name ?? statement.declarationList?.declarations[0].name)?.text;
}

function commentOf(statement) {
  const written = statement.jsDoc?.at(-1)?.getText() ?? "";
  return written
    .replace(/^\/\*\*|\*\/$/g, "")
    .replace(/^ *\* ?/gm, "")
    .trim();
}

function codeOf(statement) {
  const code = statement
    .getText()
    .replace(/^(?:export )?(?:declare )?/, "")
    .replace(/import\("[^"]+"\)\./g, "")
    .replace(/^ *#private;\n/m, "")
    .replace(/^ +/gm, (indent) => " ".repeat(Math.floor(indent.length / 4) * 2 + (indent.length % 4)));
  const isLong = statement.kind === SyntaxKind.VariableStatement && code.split("\n").length > LONGEST_CONSTANT;
  return isLong ? `${/^[^<{]*/.exec(code)[0]}<…>;` : code;
}

/** Gives a function from an export's symbol to its `{ comment, code }`. `publicNames` are documented elsewhere. */
export function declarationReader(api, project, publicNames) {
  const emitted = new Map();
  function statementsOf(file) {
    if (!emitted.has(file)) {
      const [output] = project.program.getDeclarationEmit([file]).outputFiles.values();
      emitted.set(file, [...api.createSourceFile(`${file}.d.ts`, output.text).sourceFile.statements]);
    }
    return emitted.get(file);
  }

  return (symbol, exportedName) => {
    const [node] = declarationsOf(project, symbol);
    const file = node.getSourceFile().fileName;
    const owner = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
    if (owner) return { comment: `The type of this name in \`${owner}\`.`, code: "" };
    const statements = statementsOf(file);
    const name = node.name?.text ?? "_default";
    const own = statements.filter((statement) => nameOf(statement) === name);
    // The members of a type that the file keeps to itself would otherwise be on no page.
    const shown = new Set(own);
    for (const statement of shown) {
      const words = new Set(
        codeOf(statement)
          .replace(/\/\*\*.*?\*\//gs, "")
          .match(/\w+/g),
      );
      for (const other of statements) if (words.has(nameOf(other)) && !publicNames.has(nameOf(other))) shown.add(other);
    }
    const code = [...shown].map(codeOf).join("\n");
    const shownName = exportedName === "default" ? "plugin" : exportedName;
    const comment = own.map(commentOf).find(Boolean) ?? "";
    return { comment, code: code.replace(new RegExp(`^(\\w+) ${name}\\b`, "gm"), `$1 ${shownName}`) };
  };
}
