import { beforeAll, expect, test } from "vitest";
import { load } from "./articles.ts";

const CASES: [written: string, html: string][] = [
  ['{% include note.html text="a -- b" %}', "{% include note.html text=&quot;a -- b&quot; %}"],
  ["{{<youtube _a_>}}", "{{&lt;youtube _a_&gt;}}"],
  ["{{ page.title }}", "{{ page.title }}"],
  ["{% raw %}{{ site.url }}{% endraw %}", "<p>{{ site.url }}</p>"],
  ["`{% raw %}{{ a }}{% endraw %}`", "<code>{{ a }}</code>"],
  ["```\n{% raw %}\n{% link a.md %}\n{% endraw %}\n```", "<code>{% link a.md %}\n</code>"],
  ['```\n{{</* ref "a" */>}}\n```', "<code>{{&lt; ref &quot;a&quot; &gt;}}\n</code>"],
  ["a{% comment %} secret {% endcomment %}b", "<p>ab</p>"],
  ["{% highlight python linenos %}\nif a: # b\n{% endhighlight %}", '<span class="cf">if</span>'],
  ['- a\n\n  {{< highlight text "linenos=table" >}}\n*b*\n{{< /highlight >}}', "*b*\n</code></pre>\n</li>"],
  ["![a]({{ site.url }}{{ site.baseurl }}/a.png)", 'src="/a.png"'],
  ["[a]({{ 'b/' | relative_url }})", 'href="/b/"'],
  ["[a]({% post_url 2026-03-01-post %}#b)", 'href="/2026-03-01-post.html#b"'],
  ["[a]({% link notes/trip/index.md %})", 'href="/notes/trip/"'],
  ['[a]({{< ref "/notes/trip#b" >}})', 'href="/notes/trip/#b"'],
  ['[a]({{% relref path="2026-03-01-post.md" %}})', 'href="/2026-03-01-post.html"'],
  [
    '{{< figure src="/a.png" caption="A & B" >}}\n*c*',
    '<figure><img src="/a.png" alt="A &amp; B"><figcaption>A &amp; B</figcaption></figure>\n<p><em>c</em></p>',
  ],
];

let site: Awaited<ReturnType<typeof load>>;
beforeAll(async () => {
  site = await load({
    ...Object.fromEntries(CASES.map(([written], index) => [`_posts/${index}.md`, written])),
    "_posts/2026-03-01-post.markdown": "",
    "notes/trip/index.md": "",
    "manual.md": "`{% raw %}` and `{% link a.md %}` and `{% endraw %}`",
  });
});

test.each(CASES.map((row, index) => [...row, index] as const))("%j gives %j", (_, html, index) => {
  expect(site.articles[`_posts/${index}.md`].html).toContain(html);
});

test("code in a file that was never a template stays as written", () => {
  expect(site.articles["manual.md"].html).toBe(
    "<p><code>{% raw %}</code> and <code>{% link a.md %}</code> and <code>{% endraw %}</code></p>",
  );
});
