import type { Timing } from "./harness.js";

const [WIDTH, LABEL_WIDTH, BAR_WIDTH, ROW_HEIGHT, TOP] = [720, 200, 460, 32, 48];

/** A bar chart of speeds as SVG, fastest first. It has its own background, so that it reads on any page. */
export function chartOf(title: string, size: number, timings: readonly Timing[]): string {
  const rows = timings
    .toSorted((a, b) => a.seconds - b.seconds)
    .map(({ name, seconds }) => ({ name, speed: size / 1e6 / seconds }));
  const height = TOP + ROW_HEIGHT * rows.length + 12;
  const bars = rows.map(({ name, speed }, index) => {
    const length = Math.round((BAR_WIDTH * speed) / rows[0]!.speed);
    return [
      `<g transform="translate(${LABEL_WIDTH} ${TOP + ROW_HEIGHT * index})">`,
      `<text x="-10" y="16" text-anchor="end">${name}</text>`,
      `<rect width="${length}" height="22" rx="3" fill="${name.startsWith("lexwright") ? "#2563eb" : "#9ca3af"}"/>`,
      `<text x="${length + 8}" y="16">${speed.toFixed(0)}</text>`,
      "</g>",
    ].join("");
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="sans-serif" font-size="14" fill="#1f2937">`,
    `<title>${title}</title>`,
    `<rect width="${WIDTH}" height="${height}" rx="8" fill="#fff"/>`,
    `<text x="16" y="28" font-weight="bold">${title}</text>`,
    ...bars,
    "</svg>\n",
  ].join("\n");
}
