import type { Diagnostic } from "@kitchensink/core";
import { diagnose } from "../diagnostics/from-error.ts";
import { present } from "../diagnostics/present.ts";
import type { SiteOptions } from "../options.ts";
import { pluginChoice } from "../setup/composition.ts";
import { PluginLoader } from "../setup/plugins.ts";
import { readSiteModules } from "../setup/site-modules.ts";

/** What `identifyPlugin` found. `kind` is absent where the plugin cannot be used, and `diagnostics` then says why. */
export interface PluginIdentity {
  readonly kind: "layout" | "extension" | undefined;
  readonly diagnostics: readonly Diagnostic[];
}

/** Loads one package or local file as a site would, and checks its API version and its definition. */
export async function identifyPlugin(name: string, siteOptions: SiteOptions): Promise<PluginIdentity> {
  const options = { ...siteOptions, config: { file: siteOptions.config?.file, data: { extensions: [name] } } };
  try {
    const { folder, modules } = await readSiteModules(options, new Set());
    const kind = await new PluginLoader(options, folder, modules).kindOf(pluginChoice(name, []));
    return { kind, diagnostics: [] };
  } catch (error) {
    return { kind: undefined, diagnostics: present(diagnose(error, name), options) };
  }
}
