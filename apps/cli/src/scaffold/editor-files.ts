// The files from which an editor gets the schema of a site's configuration, and the types for its local plugins.
// They hold paths of this machine, so they are in the folder that Git ignores.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Diagnostic, hasErrors } from "@kitchensink/core";
import { describeConfig, type JsonSchema } from "@kitchensink/engine";
import type { SiteFlags } from "../arguments/flags.ts";
import { projectAround } from "../install/site-project.ts";
import { findFolders } from "../site/folders.ts";
import { resolveSite } from "../site/resolve-site.ts";
import { type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { printDiagnostics } from "../terminal/report.ts";
import { writeNewFile } from "./templates.ts";
import { typeLocations } from "./type-paths.ts";

/** As the host compiles a local plugin: bundled, with Preact's JSX. */
const COMPILER_OPTIONS = {
  target: "es2023",
  module: "preserve",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  allowJs: true,
  jsx: "react-jsx",
  jsxImportSource: "preact",
  strict: true,
  noEmit: true,
  skipLibCheck: true,
};

const asJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

export function editorFile(project: string, name: string): string {
  return join(project, ".kitchen-sink", name);
}

export async function siteSchema(
  flags: SiteFlags,
): Promise<{ readonly schema: JsonSchema | undefined; readonly diagnostics: readonly Diagnostic[] }> {
  const site = await resolveSite({ ...flags, cache: false });
  const { schema, diagnostics } = site.options ? await describeConfig(site.options) : { ...site, schema: undefined };
  return { schema, diagnostics: site.conceal(diagnostics) };
}

/** Gives the paths that it wrote. */
export function writeEditorFiles(project: string, schema: JsonSchema | undefined): string[] {
  const files = {
    "tsconfig.json": asJson({
      compilerOptions: { ...COMPILER_OPTIONS, ...typeLocations() },
      files: ["stylesheets.d.ts"],
      include: ["../**/*.ts", "../**/*.tsx", "../**/*.jsx", "../**/kitchen-sink.config.js"],
      exclude: ["../**/node_modules", "../www"],
    }),
    "stylesheets.d.ts": 'declare module "*.css";\n',
    ...(schema && { "schema.json": asJson(schema) }),
  };
  writeNewFile(editorFile(project, ".gitignore"), "*\n");
  return Object.entries(files).map(([name, text]) => {
    writeFileSync(editorFile(project, name), text);
    return editorFile(project, name);
  });
}

/** Whether the project's own tsconfig.json extends ours, as it does after `init` or `sync`. */
function usesEditorFiles(project: string): boolean {
  const file = join(project, "tsconfig.json");
  return existsSync(file) && readFileSync(file, "utf8").includes(".kitchen-sink/tsconfig.json");
}

/** Loads a site whose configuration has just changed, says what is wrong, and brings the editor's files up to date. */
export async function checkEditedSite(flags: SiteFlags): Promise<ExitStatus> {
  const { schema, diagnostics } = await siteSchema(flags);
  printDiagnostics(diagnostics);
  const project = projectAround(findFolders(flags).srcDir);
  if (existsSync(editorFile(project, "schema.json")) || usesEditorFiles(project)) writeEditorFiles(project, schema);
  return statusOf(!hasErrors(diagnostics));
}

/** A fresh clone lacks the editor's files, so the first server to start there writes them. */
export async function restoreEditorFiles(flags: SiteFlags): Promise<void> {
  const project = projectAround(findFolders(flags).srcDir);
  if (!usesEditorFiles(project) || existsSync(editorFile(project, "schema.json"))) return;
  writeEditorFiles(project, (await siteSchema(flags)).schema);
}
