import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

export interface Situation {
  /** The program and its first arguments, where the user has set them. */
  readonly configured: readonly string[];
  /** The workspace's folders. */
  readonly folders: readonly string[];
  readonly trusted: boolean;
}

export interface ServerCommand {
  readonly command: string;
  readonly args: string[];
  readonly options: { readonly cwd: string; readonly shell: boolean };
}

const IS_WINDOWS = process.platform === "win32";

/** How to start `program lsp --stdio`. What a folder has installed is its own code, so it runs only with trust. */
export function serverCommand(program: string, { configured, folders, trusted }: Situation): ServerCommand {
  const usable = trusted ? folders : [];
  const installed = usable.map((folder) => installedIn(folder, program)).find(Boolean);
  const words = [...(configured.length > 0 ? configured : [installed ?? program]), "lsp", "--stdio"];
  // On Windows an installed command is a script, which only a shell runs, and that looks in its own folder first.
  const [command = program, ...args] = IS_WINDOWS
    ? words.map((word) => (/[^\w-]/.test(word) ? `"${word}"` : word))
    : words;
  return { command, args, options: { cwd: usable[0] ?? homedir(), shell: IS_WINDOWS } };
}

function installedIn(folder: string, program: string): string | undefined {
  const path = join(folder, "node_modules", ".bin", IS_WINDOWS ? `${program}.cmd` : program);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : installedIn(dirname(folder), program);
}
