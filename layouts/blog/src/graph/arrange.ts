import type { Overview } from "./overview.ts";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Arrangement {
  readonly height: number;
  readonly hubs: readonly Point[];
  readonly articles: readonly Point[];
}

export const WIDTH = 700;
const ROW = 76;
const MARGIN = 108;
/** Articles keep to the middle, clear of the labels on either side. */
const FIELD = 264;
const CELL = 33;

/** In two columns, a row for each, so that no two labels meet. */
function placeHubs(count: number, height: number): Point[] {
  const left = Math.ceil(count / 2);
  return Array.from({ length: count }, (_, index) => {
    const [row, rows, x] = index < left ? [index, left, MARGIN] : [index - left, count - left, WIDTH - MARGIN];
    return { x, y: Math.round(((row + 0.5) / rows) * height) - 10 };
  });
}

/** The places that an article can take, packed like a honeycomb. */
function cellsIn(height: number): Point[] {
  const cells: Point[] = [];
  for (let row = 0, y = CELL; y <= height - CELL / 2; row++, y += CELL) {
    for (let x = row % 2 ? CELL / 2 : 0; x <= FIELD; x += CELL) cells.push({ x: (WIDTH - FIELD) / 2 + x, y });
  }
  return cells;
}

function mean(points: readonly Point[]): Point {
  const sum = (axis: keyof Point): number => points.reduce((total, point) => total + point[axis], 0);
  return { x: sum("x") / points.length, y: sum("y") / points.length };
}

/** Gives each article the free cell nearest to its hubs. No two overlap, and the result is the same at every build. */
export function arrange(overview: Overview): Arrangement {
  const rowsOfArticles = Math.ceil(overview.articles.length / (FIELD / CELL / 2));
  const height = Math.max(Math.ceil(overview.hubs.length / 2) * ROW, (rowsOfArticles + 1) * CELL, 2 * ROW);
  const hubs = placeHubs(overview.hubs.length, height);
  const centre = { x: WIDTH / 2, y: height / 2 };
  const free = new Set(cellsIn(height));

  const articles = overview.articles.map((article) => {
    const pull = article.hubs.length > 0 ? mean(article.hubs.map((place) => hubs[place] ?? centre)) : centre;
    const wanted = { x: centre.x + (pull.x - centre.x) * 0.45, y: pull.y };
    const distance = ({ x, y }: Point): number => (x - wanted.x) ** 2 + (y - wanted.y) ** 2;
    const nearest = [...free].reduce((best, cell) => (distance(cell) < distance(best) ? cell : best));
    free.delete(nearest);
    return nearest;
  });
  return { height, hubs, articles };
}
