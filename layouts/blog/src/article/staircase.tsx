import type { Facts, Heading } from "@kitchensink/core";
import { word } from "@kitchensink/layout-kit";
import type { VNode } from "preact";

const WIDTH = 700;
const HEIGHT = 140;
const MAX_STEPS = 140;

interface StaircaseProps {
  readonly outline: Facts["outline"];
  readonly headings: readonly Heading[];
  readonly lang: string | undefined;
}

interface Part {
  readonly title: string;
  /** The words of each of its paragraphs. */
  readonly steps: number[];
}

const sum = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

function partsOf({ outline, headings, lang }: StaircaseProps): Part[] {
  const parts: Part[] = [{ title: word("introduction", lang), steps: [] }];
  for (const item of outline) {
    if (item === "heading") parts.push({ title: headings[parts.length - 1]?.text ?? "", steps: [] });
    else if (item !== "image") parts.at(-1)?.steps.push(item);
  }
  return parts.filter((part, index) => index > 0 || part.steps.length > 0);
}

/** One outline for each part. Where paragraphs are too many to tell apart, a step stands for several. */
function flightsOf(parts: readonly Part[]): string[] {
  const all = parts.flatMap((part) => part.steps);
  const [across, up] = [WIDTH / sum(all), HEIGHT / sum(all)];
  const stride = Math.ceil(all.length / MAX_STEPS);
  let words = 0;
  return parts.map(({ steps }) => {
    let path = `M${(words * across).toFixed(1)} ${HEIGHT}`;
    for (let first = 0; first < steps.length; first += stride) {
      words += sum(steps.slice(first, first + stride));
      path += `V${(HEIGHT - words * up).toFixed(1)}H${(words * across).toFixed(1)}`;
    }
    return `${path}V${HEIGHT}Z`;
  });
}

function WordTable({ parts, lang }: { readonly parts: readonly Part[]; readonly lang: string | undefined }): VNode {
  let total = 0;
  return (
    <table>
      <thead>
        <tr>
          {(["section", "words", "total"] as const).map((key) => (
            <th scope="col">{word(key, lang)}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {parts.map(({ title, steps }) => {
          total += sum(steps);
          return (
            <tr>
              <td>{title}</td>
              <td>{sum(steps)}</td>
              <td>{total}</td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** How an article's words add up: a step as large as each paragraph, and a shade for each section. */
export function Staircase(props: StaircaseProps): VNode | null {
  const { lang } = props;
  const parts = partsOf(props);
  const written = parts.filter(({ steps }) => steps.length > 0);
  if (written.length === 0) return null;
  const amount = (steps: readonly number[]): string => word("wordCount", lang, { n: sum(steps) });
  const label = `${word("staircase", lang)}: ${amount(written.flatMap((part) => part.steps))}`;
  const flights = flightsOf(written);
  return (
    <div class="staircase" data-pagefind-ignore>
      <p>{label}</p>
      <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="img" aria-label={label} fill="currentColor">
        {written.map(({ title, steps }, index) => (
          <path d={flights[index]} opacity={index % 2 ? 0.4 : 0.7}>
            <title>{`${title}: ${amount(steps)}`}</title>
          </path>
        ))}
      </svg>
      <details>
        <summary>{word("asText", lang)}</summary>
        <WordTable parts={parts} lang={lang} />
      </details>
    </div>
  );
}
