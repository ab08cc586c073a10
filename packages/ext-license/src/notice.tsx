import { defineRenderer, type Renderer, settings } from "@kitchensink/core";
import type { ComponentChildren } from "preact";
import { type Term, termsOf } from "./expression.ts";
import { copyrightOf, type License } from "./rights.ts";

function showTerm({ text, listed }: Term): ComponentChildren {
  if (!listed) return text;
  return (
    <a rel={listed.isLicense ? "license" : undefined} href={listed.url}>
      {listed.name}
    </a>
  );
}

export const Notice: Renderer<License> = defineRenderer("notice", (license: License) => (
  <p class="license-notice">
    <small>
      {`${copyrightOf(license)} ${settings().words.license ?? "License:"} `.trimStart()}
      {termsOf(license.spdx).map(showTerm)}
    </small>
  </p>
));
