import { digestOf } from "../data/digest.ts";
import { pathFrom } from "../files/paths.ts";
import type { Setup } from "../setup/setup.ts";
import { packageVersions } from "./package-versions.ts";

/** What every record and every target depends on, in parts so that `--explain` can say which one changed. */
export interface Fingerprint {
  readonly configuration: string;
  readonly localPlugins: string;
  readonly packages: string;
  readonly node: string;
}

/** Whether the configuration holds plugins themselves, and no module of the site's says where they came from. */
export function holdsForeignCode({ workerSetup }: Setup): boolean {
  return holdsFunction(workerSetup.written);
}

function holdsFunction(value: unknown): boolean {
  return typeof value === "object" && value ? Object.values(value).some(holdsFunction) : typeof value === "function";
}

function describe(value: unknown): string {
  const text = JSON.stringify(value, (_key, item: unknown) =>
    typeof item === "bigint" || typeof item === "function" ? String(item) : item,
  );
  return digestOf(text ?? "");
}

/** The fingerprint of a setup. It holds no absolute path, so that a cache stays good when its checkout moves. */
function fingerprintOf({ options, config, workerSetup }: Setup): Fingerprint {
  const { bundle, packages } = workerSetup;
  const localFiles = Object.entries(bundle?.inputs ?? {}).map(
    ([file, digest]) => pathFrom(bundle?.folder ?? "", file) + digest,
  );
  return {
    configuration: describe([config, options.config?.version, [options.defaults.layout, options.defaults.extensions]]),
    localPlugins: describe(localFiles.sort()),
    packages: describe(packageVersions([import.meta.url, ...packages.values(), ...(bundle?.packages ?? [])])),
    node: `${process.version} ${process.versions.icu}`,
  };
}

/** The fingerprint that a cache must have; `undefined` where the cache is off, or nothing could tell that it is stale. */
export function cacheFingerprint(setup: Setup): Fingerprint | undefined {
  const { cache = true, untrusted, config } = setup.options;
  const isKnowable = config?.version !== undefined || !holdsForeignCode(setup);
  return cache && !untrusted && isKnowable ? fingerprintOf(setup) : undefined;
}

export function digestOfFingerprint(fingerprint: Fingerprint): string {
  return digestOf(JSON.stringify(fingerprint));
}
