import { defineRenderer, type Renderer } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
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

interface NoticeProps {
  readonly license: License;
  readonly lang: string | undefined;
}

export const Notice: Renderer<NoticeProps> = defineRenderer("notice", ({ license, lang }: NoticeProps) => (
  <p class="license-notice">
    <small>
      {`${copyrightOf(license)} ${word("license", lang)} `.trimStart()}
      {termsOf(license.spdx).map(showTerm)}
    </small>
  </p>
));
