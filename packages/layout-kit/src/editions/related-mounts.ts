import type { Site, SiteMount } from "@kitchensink/core";

export function ownMount({ mounts, prefix }: Site): SiteMount {
  return mounts.find((mount) => mount.prefix === prefix) ?? { prefix, title: undefined };
}

const writtenPrefix = (mount: SiteMount): string => mount.language?.translationOf ?? mount.prefix;

/** Where the default language is under its code too, the written mount has no article, and only leads there. */
export function movedUnderCode(mount: SiteMount, mounts: readonly SiteMount[]): SiteMount | undefined {
  return mounts.find(
    ({ language }) => language?.translationOf === mount.prefix && language.code === mount.language?.code,
  );
}

/** A mount in each of its languages, the default one first. Empty where it has only one. */
export function languagesOf(own: SiteMount, mounts: readonly SiteMount[]): SiteMount[] {
  const family = mounts.filter(
    (mount) => writtenPrefix(mount) === writtenPrefix(own) && !movedUnderCode(mount, mounts),
  );
  return family.length > 1 ? family : [];
}

/** A mount in each of its versions, the current one first. Empty where it has only one. */
export function versionsOf(own: SiteMount, mounts: readonly SiteMount[]): SiteMount[] {
  const family = mounts.filter((mount) => (mount.versionOf ?? mount.prefix) === (own.versionOf ?? own.prefix));
  return family.length > 1 ? family : [];
}

/** The parts of the site for a reader of one mount: each in that language and in its current version, the root first. */
export function partsFor(own: SiteMount, mounts: readonly SiteMount[]): SiteMount[] {
  const code = (own.language ?? mounts[0]?.language)?.code;
  const isInLanguage = (mount: SiteMount): boolean => !mount.language || mount.language.code === code;
  const parts = mounts.filter((mount) => isInLanguage(mount) && !mount.versionOf && !movedUnderCode(mount, mounts));
  return parts.toSorted((a, b) => Number(writtenPrefix(b) === "/") - Number(writtenPrefix(a) === "/"));
}
