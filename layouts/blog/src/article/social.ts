import { type Social, tidyUrl } from "@kitchensink/core";

type Network = keyof Social;

export const NETWORKS: Readonly<Record<Network, { readonly name: string; readonly profiles: string }>> = {
  twitter: { name: "Twitter", profiles: "https://twitter.com/" },
  github: { name: "GitHub", profiles: "https://github.com/" },
  linkedin: { name: "LinkedIn", profiles: "https://linkedin.com/in/" },
  mastodon: { name: "Mastodon", profiles: "https://mastodon.social/@" },
  cohost: { name: "Cohost", profiles: "https://cohost.org/" },
};

/** An account is a full URL, a name with or without its `@`, or on Mastodon `@name@server`. */
export function profileUrl(network: Network, account: string): string {
  const written = account.trim();
  if (/^https?:\/\//i.test(written)) return written;
  const [name = "", server] = written.replace(/^@/, "").split("@");
  const profiles = network === "mastodon" && server ? `https://${tidyUrl(server)}/@` : NETWORKS[network].profiles;
  return profiles + tidyUrl(name);
}
