// Runs after each build, so the Dhall packages that we ship never differ from the schemas of the JSON form.
import { writeFileSync } from "node:fs";
import { commonSettingsSchema } from "@kitchensink/core/host";
import { dhallSettings } from "@kitchensink/ext-dhall";
import { graphvizSettings } from "@kitchensink/ext-graphviz";
import { licenseSettings } from "@kitchensink/ext-license";
import { markdownSettings } from "@kitchensink/ext-markdown";
import { searchSettings } from "@kitchensink/ext-search";
import blog, { blogSettings } from "@kitchensink/layout-blog";
import docs from "@kitchensink/layout-docs";
import { frameSettings } from "@kitchensink/layout-kit";
import { multisiteSchema, serverSettings } from "@kitchensink/server";
import * as v from "valibot";
import type { Shape } from "./schema-shape.ts";
import { schemaToDhall } from "./schema-to-dhall.ts";

const optionalText = v.optional(v.string());

// A layout's key has no default here, since under another layout it would be an unknown key.
const layoutKeys = [blog, docs]
  .flatMap(({ metaSchema }) => Object.entries((metaSchema as object as Shape).entries ?? {}))
  .map(([key, field]) => [key, { ...field, default: undefined }]);

// A Dhall type cannot hold itself, so this menu has two levels.
const menuLink = { title: v.string(), url: optionalText };
const menu = v.optional(v.array(v.object({ ...menuLink, children: v.optional(v.array(v.object(menuLink))) })));

const pluginKeys = [
  frameSettings,
  licenseSettings,
  blogSettings,
  markdownSettings,
  searchSettings,
  dhallSettings,
  graphvizSettings,
  serverSettings,
].flatMap(({ keys }) => Object.entries(keys));

const siteEntries = {
  ...commonSettingsSchema.entries,
  ...Object.fromEntries(pluginKeys),
  menu,
  layout: optionalText,
  extensions: v.optional(v.array(v.string()), []),
  mounts: v.optional(
    v.array(v.object({ at: v.string(), source: v.string(), layout: optionalText, title: optionalText })),
    [],
  ),
  ...Object.fromEntries(layoutKeys),
};

writeFileSync(new URL("../Site.dhall", import.meta.url), schemaToDhall(v.object(siteEntries)));
writeFileSync(new URL("../Multisite.dhall", import.meta.url), schemaToDhall(multisiteSchema));
