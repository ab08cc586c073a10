import { tidyUrl } from "@kitchensink/core";

const NETWORKS = new Map<string, { readonly name: string; readonly profiles: string }>([
  ["twitter", { name: "Twitter", profiles: "https://twitter.com/" }],
  ["github", { name: "GitHub", profiles: "https://github.com/" }],
  ["linkedin", { name: "LinkedIn", profiles: "https://linkedin.com/in/" }],
  ["mastodon", { name: "Mastodon", profiles: "https://mastodon.social/@" }],
  ["cohost", { name: "Cohost", profiles: "https://cohost.org/" }],
  ["bluesky", { name: "Bluesky", profiles: "https://bsky.app/profile/" }],
  ["codeberg", { name: "Codeberg", profiles: "https://codeberg.org/" }],
  ["gitlab", { name: "GitLab", profiles: "https://gitlab.com/" }],
  ["instagram", { name: "Instagram", profiles: "https://instagram.com/" }],
  ["youtube", { name: "YouTube", profiles: "https://youtube.com/@" }],
  ["x", { name: "X", profiles: "https://x.com/" }],
]);

/** How a network spells its name: `GitHub` for `github`. */
export function networkName(network: string): string {
  return NETWORKS.get(network.toLowerCase())?.name ?? network.charAt(0).toUpperCase() + network.slice(1);
}

/**
 * The URL of an account, which is a URL itself, a name with or without its `@`, or on Mastodon `@name@server`. It is
 * `undefined` for a name on a network that is not known.
 */
export function profileUrl(network: string, account: string): string | undefined {
  const [key, written] = [network.toLowerCase(), account.trim()];
  if (/^(?:https?:\/\/|mailto:|\/)/i.test(written)) return written;
  if (key === "email") return `mailto:${written}`;
  const [name = "", server] = written.replace(/^@/, "").split("@");
  const profiles = key === "mastodon" && server ? `https://${tidyUrl(server)}/@` : NETWORKS.get(key)?.profiles;
  return profiles && profiles + tidyUrl(name);
}
