import type { Data } from "../metadata/read-data.ts";

/** Leaves out what is empty, and what our configuration would refuse, such as Hugo's `baseURL = "/"`. */
export function usableSettings(settings: Data & { publishURL?: string | undefined; lang?: string | undefined }): Data {
  const { publishURL = "", lang = "" } = settings;
  const tag = lang.replace("_", "-");
  const usable = {
    ...settings,
    publishURL: /^https?:\/\//i.test(publishURL) && URL.canParse(publishURL) ? publishURL : undefined,
    lang: /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2})?$/i.test(tag) ? tag : undefined,
  };
  return Object.fromEntries(Object.entries(usable).filter(([, value]) => value !== undefined && value !== ""));
}
