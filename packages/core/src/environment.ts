import type { Settings } from "./config/settings.ts";
import type { Stored } from "./content/contents.ts";
import type { ComponentReplacement } from "./rendering/component-replacement.ts";

/** An island's component, compiled for the build. */
export interface LoadedIsland {
  /** What markup calls the island, so that its script finds it. */
  readonly id: string;
  render(props: object): string;
}

/** What `url()`, `readText()` and their kind need from the host. All of it is covered by every target's hash. */
export interface Environment {
  readonly settings: Settings;
  /** Empty, or a path such as `/blog`. */
  readonly basePath: string;
  readonly components: readonly ComponentReplacement[];
  readBytes(stored: Stored): Uint8Array;
  /** The island that a module defines. It throws where that is not loaded. */
  findIsland?(module: URL): LoadedIsland;
}

// Kept on the global object because a site's layout may bring its own copy of this package.
const PROVIDER = Symbol.for("kitchensink.environment");
const registry = globalThis as { [PROVIDER]?: () => Environment | undefined };

/** For hosts: says how to find the environment of the code that is running. */
export function provideEnvironment(provider: () => Environment | undefined): void {
  registry[PROVIDER] = provider;
}

export function currentEnvironment(): Environment | undefined {
  return registry[PROVIDER]?.();
}

export function requireEnvironment(caller: string): Environment {
  const environment = currentEnvironment();
  if (!environment) throw new Error(`${caller} works only while a site is being built`);
  return environment;
}

/** The configuration of the mount that is being built: the site's, with that mount's own `settings` over it. */
export function settings(): Settings {
  return requireEnvironment("settings()").settings;
}
