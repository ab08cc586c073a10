import { decodePath, type Site, type SiteMount } from "@kitchensink/core";

/** What the dialog's menu calls each mount, by prefix, such as "Manual · 1.0 · fr". Nothing where there is only one. */
export function mountLabels({ mounts, settings }: Site): Record<string, string> | undefined {
  function nameOf({ prefix, title, language, versionOf }: SiteMount): string {
    const origin = mounts.find((other) => other.prefix === (language?.translationOf ?? versionOf));
    if (origin && origin.prefix !== prefix) return nameOf(origin);
    return title || (prefix === "/" ? settings.title || "/" : decodePath(prefix).slice(1, -1));
  }
  const labelOf = (mount: SiteMount): string =>
    [nameOf(mount), mount.version, mount.language?.label ?? mount.language?.code].filter(Boolean).join(" · ");
  return mounts.length > 1 ? Object.fromEntries(mounts.map((mount) => [mount.prefix, labelOf(mount)])) : undefined;
}
