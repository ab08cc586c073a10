import { isData, textAt } from "../../metadata/read-data.ts";
import type { SiteFolder } from "../site-folder.ts";
import type { StarlightConfig } from "./config.ts";

export interface Locale {
  /** Its folder, or for the language at the root its tag. */
  readonly code: string;
  readonly lang: string;
  readonly label: string | undefined;
  readonly hasFolder: boolean;
}

const REGIONAL = "en-gb en-us es-es es-mx fr-ca fr-fr de-de ja-jp ko-kr pt-br pt-pt zh-cn zh-hans zh-hant zh-hk zh-tw";

/** Folders cannot be listed yet while settings are gathered, so this asks for the home page of each known language. */
function localesOfFolders(folder: SiteFolder): Locale[] {
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const letters = [..."abcdefghijklmnopqrstuvwxyz"];
  const codes = letters.flatMap((first) => letters.map((second) => first + second)).filter((code) => names.of(code));
  const hasHome = (code: string): boolean =>
    ["mdx", "md"].some((ending) => /^(?:hero|template):/m.test(folder.text(`${code}/index.${ending}`) ?? ""));
  const found = [...codes, ...REGIONAL.split(" ")].filter(hasHome).sort();
  const locales = found.map((code) => ({
    code,
    lang: new Intl.Locale(code).baseName,
    label: undefined,
    hasFolder: true,
  }));
  return found.includes("en") ? [] : [{ code: "en", lang: "en", label: undefined, hasFolder: false }, ...locales];
}

/** The site's languages, the default one first. */
export function localesOf({ starlight, found, isProject }: StarlightConfig): Locale[] {
  if (!isProject && !found.text) return localesOfFolders(found.folder);
  const written = Object.entries(isData(starlight.locales) ? starlight.locales : {});
  const isDefault = ([key]: [string, unknown]): number => Number(key === (starlight.defaultLocale ?? "root"));
  return written
    .toSorted((a, b) => isDefault(b) - isDefault(a))
    .map(([key, locale]) => {
      const lang = textAt(locale, "lang") ?? (key === "root" ? "en" : key);
      return { code: key === "root" ? lang : key, lang, label: textAt(locale, "label"), hasFolder: key !== "root" };
    });
}
