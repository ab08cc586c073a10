import * as v from "valibot";
import { commonSettingsSchema } from "../config/settings.ts";
import { pluginKeysSchema } from "./plugin-keys.ts";

/** @deprecated Use `commonSettingsSchema`, and the `settings` of each plugin. */
export const settingsSchema = v.object({ ...commonSettingsSchema.entries, ...pluginKeysSchema.entries });
