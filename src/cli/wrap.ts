const MIN_WIDTH = 40;
/** A line's indent, with its step number, dash or mark. */
const LEAD = /^ *(?:\d\. |- |\[.{4}\] )?/;

/** Breaks lines at spaces only, so that a link stays whole. What runs over lines up under where the text began. */
export function wrapped(text: string, width: number, lead = LEAD): string {
  const lines = text.split("\n");
  return lines.flatMap((line) => broken(line, Math.max(width, MIN_WIDTH), lead.exec(line)?.[0].length ?? 0)).join("\n");
}

function broken(line: string, width: number, indent: number): string[] {
  const fitting = line.lastIndexOf(" ", width);
  const cut = fitting > indent ? fitting : line.indexOf(" ", width);
  if (line.length <= width || cut < 0) return [line];
  return [line.slice(0, cut), ...broken(" ".repeat(indent) + line.slice(cut + 1), width, indent)];
}
