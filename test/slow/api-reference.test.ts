import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { createFileSystemLayer } from "typescript/fs";
import { API } from "typescript/sync";
import { expect, test } from "vitest";
import { openProject, sourceOptions } from "../../scripts/api/public-api.mjs";
import { readExports, referencePages } from "../../scripts/api/reference.mjs";
import { workspaceRoot } from "../support/requirements.ts";

const entries = readExports();
const folder = join(workspaceRoot, "docs/api");
const namesWhere = (isAtFault) =>
  entries.flatMap(({ specifier, exports }) =>
    exports.filter((each) => isAtFault(each, specifier)).map(({ name }) => `${specifier}: ${name}`),
  );

test("docs/api is what the types give; if not, run `pnpm run api-reference`", () => {
  const pages = referencePages(entries);
  expect(readdirSync(folder).sort()).toEqual(Object.keys(pages).sort());
  expect(Object.keys(pages).filter((name) => readFileSync(join(folder, name), "utf8") !== pages[name])).toEqual([]);
});

test("every value that a built package exports is in the reference, with its declaration", async () => {
  expect(entries.length).toBeGreaterThan(30);
  for (const { specifier, exports } of entries) {
    const declared = exports.filter(({ code }) => code).map(({ name }) => name);
    expect(declared, specifier).toEqual(expect.arrayContaining(Object.keys(await import(specifier))));
  }
});

test("each `define…` function has an example", () => {
  expect(namesWhere(({ name }) => /^define[A-Z]/.test(name)).length).toBeGreaterThan(10);
  expect(namesWhere(({ name, comment }) => /^define[A-Z]/.test(name) && !comment.includes("@example"))).toEqual([]);
});

test("each export of the plugin API has a doc comment", () => {
  expect(namesWhere(({ comment }, specifier) => specifier === "@kitchensink/core" && !comment)).toEqual([]);
});

const USUAL_IMPORTS = ['import * as v from "valibot";', 'import blog from "@kitchensink/layout-blog";'];

/** An example may use a name that stands for the reader's own code. */
const UNKNOWN_NAME = [2304, 2552, 18004];

test("the example of each `define…` function compiles", () => {
  const importOf = ({ specifier, exports }) => {
    const values = exports.filter(({ name, code }) => name !== "default" && /^(?:function|const|class) /.test(code));
    return `import { ${values.map(({ name }) => name).join(", ")} } from "${specifier}";`;
  };
  const core = entries.find(({ specifier }) => specifier === "@kitchensink/core");
  const files = entries.flatMap((entry) =>
    entry.exports
      .filter(({ name, comment }) => /^define[A-Z]/.test(name) && comment.includes("@example"))
      .map(({ name, comment }) => {
        const imports = entry.exports.some((it) => it.name === "defineConfig") ? [core] : [core, entry];
        const text = [...USUAL_IMPORTS, ...imports.map(importOf), comment.split("@example")[1]];
        return [join(workspaceRoot, `test/example-${name}.tsx`), text.join("\n")];
      }),
  );
  const api = new API({ cwd: workspaceRoot });
  const options = { ...sourceOptions(api, workspaceRoot), declaration: false };
  const paths = files.map(([path]) => path);
  const { program } = openProject(api, paths, options, createFileSystemLayer([...new Map(files)]));
  const faults = [...program.getSyntacticDiagnostics(paths), ...program.getSemanticDiagnostics(paths)];
  api.close();
  const real = faults.filter(({ code }) => !UNKNOWN_NAME.includes(code));
  expect(real.map(({ fileName, text }) => `${fileName}: ${text}`)).toEqual([]);
});
