import { fileURLToPath } from "node:url";
import type { Diagnostic, Schema } from "@kitchensink/core";
import { type Provided, type Registry, schemaFields } from "@kitchensink/core/host";
import { present } from "../diagnostics/present.ts";
import type { SiteOptions } from "../options.ts";
import type { PluginDescription } from "../results.ts";
import { createSetup } from "../setup/create-setup.ts";
import { packageAround } from "../setup/resolve-package.ts";

type Entry = Pick<PluginDescription, "kind" | "name" | "provider" | "fields">;

function entriesOf({ layout, sectionTypes, formats, fileTypes }: Registry): Entry[] {
  const entry = (kind: Entry["kind"], name: string, { provider }: Provided<unknown>, schema?: Schema): Entry => ({
    kind,
    name,
    provider,
    fields: (schema && schemaFields(schema)) ?? [],
  });
  return [
    entry("layout", layout.definition.name, layout, layout.definition.metaSchema),
    ...[...sectionTypes].map(([header, type]) => entry("section", header, type, type.definition.schema)),
    ...[...formats].map(([name, format]) => entry("format", name, format)),
    ...fileTypes.map((type) => entry("file type", type.definition.name, type)),
  ];
}

/** Everything that a site's registries hold. It loads no source. */
export async function describePlugins(
  options: SiteOptions,
): Promise<{ readonly plugins: readonly PluginDescription[]; readonly diagnostics: readonly Diagnostic[] }> {
  const { setup, diagnostics } = await createSetup(options);
  const urls = new Map(setup?.workerSetup.packages).set("@kitchensink/core", import.meta.resolve("@kitchensink/core"));
  const versions = new Map([...urls].map(([name, url]) => [name, packageAround(fileURLToPath(url))?.version]));
  const plugins = new Map<string, PluginDescription>();
  for (const { registry, prefix } of setup?.mounts ?? []) {
    for (const entry of entriesOf(registry)) {
      const key = JSON.stringify(entry);
      const mounts = [...(plugins.get(key)?.mounts ?? []), prefix];
      plugins.set(key, { ...entry, version: versions.get(entry.provider), mounts });
    }
  }
  return { plugins: [...plugins.values()], diagnostics: present(diagnostics, options) };
}
