import { commands, type ExtensionContext, type TextDocument, window, workspace } from "vscode";
import { LanguageClient } from "vscode-languageclient/node";
import { serverCommand } from "./server-command.ts";

interface Server {
  readonly program: string;
  /** The key under `kitchenSink` that replaces the program. */
  readonly setting: string;
  /** The languages that it serves. A document of the first starts it. */
  readonly languages: readonly string[];
  /** The files whose changes it is told of, where it does not ask for them itself. */
  readonly watched?: string;
}

const ARTICLES: Server = { program: "kitchen-sink", setting: "command", languages: ["cmark", "markdown"] };
const DHALL: Server = { program: "dhall-ts", setting: "dhallCommand", languages: ["dhall"], watched: "**/*.dhall" };
const SITE_CONFIGURATIONS = "**/kitchen-sink.{json,dhall,config.ts,config.js}";

/** For each server that has been started, how to stop it. */
const running = new Map<Server, Promise<() => Promise<void>>>();

export async function activate({ subscriptions }: ExtensionContext): Promise<void> {
  subscriptions.push(
    workspace.onDidOpenTextDocument(startFor),
    // A server learns of trust only as it starts.
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((change) => change.affectsConfiguration("kitchenSink") && restart()),
    commands.registerCommand("kitchenSink.restart", restart),
  );
  workspace.textDocuments.forEach(startFor);
  // Markdown alone starts nothing: most of it belongs to no site.
  if ((await workspace.findFiles(SITE_CONFIGURATIONS, "**/node_modules/**", 1)).length > 0) start(ARTICLES);
}

export async function deactivate(): Promise<void> {
  const started = [...running.values()];
  running.clear();
  await Promise.all(started.map(async (stop) => (await stop)()));
}

async function restart(): Promise<void> {
  const servers = [...running.keys()];
  await deactivate();
  servers.forEach(start);
}

function startFor({ languageId, uri }: TextDocument): void {
  const server = [ARTICLES, DHALL].find(({ languages }) => languages[0] === languageId);
  if (server && uri.scheme === "file") start(server);
}

function start(server: Server): void {
  if (!running.has(server)) running.set(server, launch(server));
}

async function launch({ program, setting, languages, watched }: Server): Promise<() => Promise<void>> {
  const trusted = workspace.isTrusted;
  const command = serverCommand(program, {
    configured: workspace.getConfiguration("kitchenSink").get<string[]>(setting) ?? [],
    folders: (workspace.workspaceFolders ?? []).map(({ uri }) => uri.fsPath),
    trusted,
  });
  const fileEvents = watched ? workspace.createFileSystemWatcher(watched) : undefined;
  const client = new LanguageClient(program, program, command, {
    documentSelector: languages.map((language) => ({ scheme: "file", language })),
    initializationOptions: { trusted },
    synchronize: { fileEvents },
  });
  await client.start().catch(() => {
    void window.showErrorMessage(
      `Cannot start ${program}. Install it, or name it in the setting kitchenSink.${setting}.`,
    );
  });
  return async () => {
    fileEvents?.dispose();
    if (client.isRunning()) await client.dispose();
  };
}
