import type { Extension, ExtensionFactory } from "../plugins/extension.ts";
import type { Layout } from "../plugins/layout.ts";
import type { TargetSummary } from "../targets/target.ts";
import type { PluginSettings } from "./define-settings.ts";
import type { SettingsInput } from "./settings.ts";

type Options = Readonly<Record<string, unknown>>;

/** What any layout looks like from outside, whatever it reads. */
export type SomeLayout<Meta = unknown> = Pick<Layout<unknown, Meta>, "name" | "metaSchema">;

/** A package's name, a local file or the layout itself; alone, or with its options. */
export type LayoutChoice<Meta = unknown> = string | SomeLayout<Meta> | readonly [string | SomeLayout, Options];

/** An extension: a package's name, a local file or itself. `[name, false]` turns off one that is on by default. */
export type ExtensionChoice = string | Extension | ExtensionFactory | readonly [string, Options | false];

/** A folder of the site that has its own URL prefix, and may have its own layout and settings. */
export interface MountConfig {
  /** The mount's URL prefix, such as `/manual/`. */
  readonly at: string;
  /** The mount's folder, from the site's source folder. */
  readonly source: string;
  /** The mount's layout. By default it has the site's. */
  readonly layout?: LayoutChoice;
  /** What the other mounts call this one when they link to it. */
  readonly title?: string;
  /** What the switcher calls this version of a manual. */
  readonly version?: string;
  /** Makes the mount an older version of the manual at this prefix. */
  readonly versionOf?: string;
  /** Keys that differ inside this mount, such as `lang`. Each replaces the site's value whole. */
  readonly settings?: Omit<SettingsInput, "publishURL" | "basePath"> & Options;
}

/** A site's configuration, as `kitchen-sink.config.ts` exports it. */
/** One entry of `languages`. Any other key of the configuration, such as `title` or `menu`, may stand here too. */
export interface LanguageConfig extends Options {
  /** What the switcher calls the language. Default: its own name for itself. */
  readonly label?: string;
  /** Puts the default language under its code, as the others are. */
  readonly prefixed?: boolean;
}

/** The configuration of a site, as `defineConfig` takes it. */
export interface SiteConfig<Meta = unknown> extends SettingsInput {
  readonly layout?: LayoutChoice<Meta>;
  readonly extensions?: readonly ExtensionChoice[];
  readonly mounts?: readonly MountConfig[];
  /** For each language's code, its own settings. The site's `lang`, or else the first, is the default language. */
  readonly languages?: Readonly<Record<string, LanguageConfig>>;
  /** What the switcher calls the version of the manual that is at the root. */
  readonly version?: string;
}

/**
 * Types the default export of `kitchen-sink.config.ts`. Where `layout` is the layout itself, its keys are typed too.
 *
 * @example
 * export default defineConfig({ title: "Field notes", layout: blog, pageSize: 20 });
 */
export function defineConfig<Meta = unknown>(config: SiteConfig<Meta> & Partial<NoInfer<Meta>>): SiteConfig {
  return config;
}

/**
 * Types the values of a plugin's own keys, to spread into `defineConfig` or into a mount's `settings`.
 *
 * @example
 * export default defineConfig({ extensions: [events], ...settingsFor(eventSettings, { calendarName: "Talks" }) });
 */
export function settingsFor<Input extends object>(
  _declared: PluginSettings<unknown, Input>,
  values: NoInfer<Input>,
): object {
  return values;
}

/**
 * A layout with its options, typed.
 *
 * @example
 * { at: "/manual/", source: "manual", layout: configure(docs, { editUrl: "https://example.org/edit/" }) }
 */
export function configure<Ext, Meta, Summary extends TargetSummary>(
  layout: Layout<Ext, Meta, Summary>,
  options: Partial<NoInfer<Meta>>,
): LayoutChoice {
  return [layout, options];
}
