import type { Connection, Position, TextDocumentIdentifier, TextEdit } from "vscode-languageserver";
import { Article } from "./article/article.ts";
import { completionsAt } from "./completion/complete.ts";
import { formatSections } from "./features/formatting.ts";
import { hoverAt } from "./features/hover.ts";
import { definitionAt, referencesAt, referencesTo } from "./features/navigation.ts";
import { outlineOf } from "./features/outline.ts";
import { quickFix } from "./features/quick-fix.ts";
import { editsForRenaming, type Renaming } from "./features/rename.ts";
import { pathFrom } from "./sites/paths.ts";
import type { Workspace } from "./sites/workspace.ts";
import { pathOf } from "./text/open-files.ts";

interface Request {
  readonly textDocument: TextDocumentIdentifier;
  readonly position?: Position;
}

/** Gives each request of the editor to its feature. */
export function answerRequests(connection: Connection, workspace: Workspace): void {
  /** What leads to other files waits for the site to catch up. What shows while one types must not. */
  async function sourceOf({ textDocument }: Request, timing: "settled" | "at once") {
    const path = pathOf(textDocument.uri);
    const site = path ? await workspace.siteOf(path) : undefined;
    const project = await (timing === "settled" ? site?.settledProject() : site?.project());
    return path && project ? { project, source: pathFrom(project.site.srcDir, path) } : undefined;
  }
  async function withArticle<Answer>(
    request: Request,
    timing: "settled" | "at once",
    answer: (article: Article, offset: number) => Answer,
  ) {
    const found = await sourceOf(request, timing);
    if (!found) return null;
    return found.project.site.within(found.source, async () => {
      const article = await Article.read(found.project, found.source);
      return (
        (article && (await answer(article, request.position ? article.file.offsetAt(request.position) : 0))) ?? null
      );
    });
  }

  connection.onCompletion((request) => withArticle(request, "at once", completionsAt));
  connection.onDocumentSymbol((request) => withArticle(request, "at once", outlineOf));
  connection.onDocumentFormatting((request) => withArticle(request, "at once", formatSections));
  connection.onHover((request) => withArticle(request, "settled", hoverAt));
  connection.onDefinition((request) => withArticle(request, "settled", definitionAt));
  connection.onReferences(async (request) => {
    const inArticle = await withArticle(request, "settled", (article, offset) =>
      referencesAt(article, offset, request.context.includeDeclaration),
    );
    // Any other file that the editor sends, such as a component, is asked about as a whole.
    const other = inArticle ? undefined : await sourceOf(request, "settled");
    return other ? other.project.site.within(other.source, () => referencesTo(other.project, other.source)) : inArticle;
  });
  connection.onCodeAction(({ textDocument, context }) => {
    const path = pathOf(textDocument.uri);
    const ours = context.diagnostics.filter(({ source }) => source === "kitchen-sink");
    return path ? ours.flatMap((diagnostic) => quickFix(workspace.files.textOf(path), diagnostic)) : [];
  });
  connection.workspace.onWillRenameFiles(async ({ files }) => {
    const renamings = files
      .map(({ oldUri, newUri }) => [pathOf(oldUri), pathOf(newUri)])
      .filter((pair): pair is [string, string] => pair.every(Boolean));
    const changes: Record<string, TextEdit[]> = {};
    for (const site of new Set(await Promise.all(renamings.map(([from]: Renaming) => workspace.siteOf(from))))) {
      // The editor may not have told us of every file that has come or gone.
      site?.changed();
      const project = await site?.settledProject();
      Object.assign(changes, await project?.site.within("", () => editsForRenaming(project, renamings)));
    }
    return Object.keys(changes).length > 0 ? { changes } : null;
  });
}
