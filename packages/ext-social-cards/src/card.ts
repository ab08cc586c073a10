import { defineRenderer, type Renderer, readBytes, type Stored } from "@kitchensink/core";
import type { Node, Renderer as Painter } from "@takumi-rs/wasm";
import { builtInFont } from "./fonts.ts";
import type { CardLook } from "./settings.ts";

/** The size that Open Graph's readers ask for. */
export const CARD_SIZE = { width: 1200, height: 630 } as const;

export interface CardProps {
  readonly title: string;
  readonly siteName: string;
  /** The site's address, without its scheme. */
  readonly address: string;
  readonly lang: string;
  readonly dir: "ltr" | "rtl";
  readonly colours: Omit<CardLook, "fonts">;
  readonly fonts: readonly Stored[];
}

const PADDING = 80;
const TITLE_HEIGHT = 330;
const LINE_HEIGHT = 1.2;
const TITLE_SIZES = [88, 72, 60] as const;
const SMALLEST_TITLE_SIZE = 52;

/** The painter of the fonts that were last asked for. Reading a font takes longer than drawing a card. */
let last: { readonly key: string; readonly painter: Promise<Painter> } | undefined;

async function createPainter(fonts: readonly Stored[]): Promise<Painter> {
  // The WebAssembly build, since it computes the same pixels on every processor.
  const { Renderer } = await import("@takumi-rs/wasm/node");
  const painter = new Renderer();
  for (const [index, data] of [...fonts.map(readBytes), builtInFont()].entries()) {
    await painter.registerFont({ name: `font-${index}`, data });
  }
  return painter;
}

function painterFor(fonts: readonly Stored[]): Promise<Painter> {
  const key = fonts.map((font) => font.$digest).join();
  if (last?.key !== key) last = { key, painter: createPainter(fonts) };
  return last.painter;
}

function textBlock(text: string, fontSize: number, style: Node["style"]): Node {
  const flow = { display: "block", overflowWrap: "anywhere", textOverflow: "ellipsis" } as const;
  return { type: "text", text, style: { ...flow, fontSize, lineHeight: LINE_HEIGHT, ...style } };
}

/** The largest size at which the whole title fits. */
async function titleSize(painter: Painter, { title, lang }: CardProps): Promise<number> {
  const width = CARD_SIZE.width - 2 * PADDING;
  for (const size of TITLE_SIZES) {
    const { height } = await painter.measure(textBlock(title, size, { width }), { lang });
    if (height <= TITLE_HEIGHT) return size;
  }
  return SMALLEST_TITLE_SIZE;
}

async function drawCard(props: CardProps): Promise<Uint8Array> {
  const { title, siteName, address, lang, dir, colours } = props;
  const painter = await painterFor(props.fonts);
  const size = await titleSize(painter, props);
  const lineClamp = Math.floor(TITLE_HEIGHT / (size * LINE_HEIGHT));
  const card: Node = {
    type: "container",
    dir,
    style: {
      ...CARD_SIZE,
      display: "flex",
      flexDirection: "column",
      justifyContent: "space-between",
      boxSizing: "border-box",
      padding: `64px ${PADDING}px 52px`,
      borderBottom: `16px solid ${colours.accent}`,
      backgroundColor: colours.background,
      color: colours.color,
    },
    children: [
      textBlock(siteName, 38, { color: colours.accent, lineClamp: 1 }),
      textBlock(title, size, { lineClamp }),
      textBlock(address, 28, { opacity: 0.65, lineClamp: 1 }),
    ],
  };
  return painter.render(card, { ...CARD_SIZE, lang });
}

/** The PNG of one card. */
export const SocialCard: Renderer<CardProps> = defineRenderer("social-card", drawCard, { costly: true });
