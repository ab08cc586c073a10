import { BASE_URL, FEED_ENTRIES, page } from "./page.ts";

const hugoListing = (pages: string): string =>
  page(
    "{{ .Title }}",
    "",
    `{{ range ${pages} }}<div><span>{{ .Date.Format "Mon, 02 Jan 2006" }}</span><a href="{{ .RelPermalink }}">{{ .Title }}</a>` +
      `<p>{{ .WordCount }} words</p>{{ .Summary }}</div>{{ end }}`,
  );

export const HUGO_FILES: Readonly<Record<string, string>> = {
  "hugo.toml": `baseURL = "${BASE_URL}"
title = "Bench"
uglyURLs = true
disableKinds = ["taxonomy", "section"]
[taxonomies]
topic = "topics"
[markup.highlight]
noClasses = false
[outputFormats.text]
mediaType = "text/plain"
isPlainText = true
[outputs]
page = ["html", "text", "json"]
home = ["html", "rss"]
term = ["html", "rss"]
`,
  "layouts/home.html": hugoListing("site.RegularPages"),
  "layouts/term.html": hugoListing(".Pages"),
  "layouts/page.html": page(
    "{{ .Title }}",
    "{{ .Summary | plainify }}",
    `<p>{{ .Date.Format "Mon, 02 Jan 2006" }}, {{ .WordCount }} words</p>` +
      `{{ range .GetTerms "topics" }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}{{ .Content }}`,
  ),
  "layouts/page.text.txt": "{{ .Plain }}",
  "layouts/page.json.json": `{{ dict "title" .Title "words" .WordCount "headings" .Fragments.Identifiers | jsonify }}`,
  "layouts/list.rss.xml":
    `<feed xmlns="http://www.w3.org/2005/Atom">{{ range first ${FEED_ENTRIES} (cond .IsHome site.RegularPages .Pages) }}` +
    `<entry><id>{{ .Permalink }}</id><title>{{ .Title }}</title><content type="html">{{ .Content | transform.XMLEscape | safeHTML }}</content></entry>{{ end }}</feed>`,
};
