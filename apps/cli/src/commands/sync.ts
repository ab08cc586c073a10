import type { SiteFlags } from "../arguments/flags.ts";
import { openConfigFile } from "../config-edit/config-file.ts";
import { pathFrom } from "../install/install-plugin.ts";
import { projectAround } from "../install/site-project.ts";
import { editorFile, siteSchema, writeEditorFiles } from "../scaffold/editor-files.ts";
import { readTemplate, writeNewFiles } from "../scaffold/templates.ts";
import { findFolders } from "../site/folders.ts";
import { type ExitStatus, statusOf } from "../terminal/exit-status.ts";
import { print, printDiagnostics, shown } from "../terminal/report.ts";

export async function run(flags: SiteFlags): Promise<ExitStatus> {
  const { srcDir } = findFolders(flags);
  const project = projectAround(srcDir);
  const { schema, diagnostics } = await siteSchema(flags);
  printDiagnostics(diagnostics);
  // The types are written for a broken site too, since they help to mend it.
  print(writeEditorFiles(project, schema).map((file) => `  wrote ${shown(file)}`));
  print(writeNewFiles(shown(project), readTemplate("editor")));
  if (!schema) return statusOf(false);
  const { json, folder, name } = openConfigFile(flags, srcDir);
  const link = `"$schema": "${pathFrom(folder, editorFile(project, "schema.json"))}"`;
  if (json && !json.get(["$schema"])) print(["", `For help while you write ${name}, add to it:`, `  ${link}`]);
  return statusOf(true);
}
