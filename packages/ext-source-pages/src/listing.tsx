import { highlight } from "@kitchensink/commonmark";
import { type Contents, defineRenderer, type Renderer, readText, url } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";

export interface ListingProps {
  readonly code: Contents;
  readonly language: string;
  /** Where the file itself is published. */
  readonly download: string;
}

/** The highlighter closes every element at the end of a line, so its output can be cut there. */
function numberedLines(code: string, language: string): string {
  const block = highlight(code, language);
  const inner = block.slice(block.indexOf(">", block.indexOf("<code")) + 1, block.lastIndexOf("</code>"));
  return inner
    .replace(/\n$/, "")
    .split("\n")
    .map((line, index) => `<span class="source-line" id="L${index + 1}">${line}</span>`)
    .join("\n");
}

export const Listing: Renderer<ListingProps> = defineRenderer(
  "listing",
  ({ code, language, download }: ListingProps) => (
    <div class="source-page">
      <p>
        <a href={url(download)} download>
          {word("download")}
        </a>
      </p>
      <pre class="sourceCode" tabindex={0}>
        <code
          class={`sourceCode language-${language}`}
          dangerouslySetInnerHTML={{ __html: numberedLines(readText(code), language) }}
        />
      </pre>
    </div>
  ),
);

export const Stylesheet: Renderer<string> = defineRenderer("stylesheet", (destination: string) => (
  <link rel="stylesheet" href={url(destination)} />
));
