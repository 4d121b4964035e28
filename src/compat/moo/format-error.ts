const LINES_AROUND = 2;

function lastLinesOf(text: string, count: number): string[] {
  let start = text.length;
  for (let found = 0; found !== count && start >= 0; found++)
    start = start > 0 ? text.lastIndexOf("\n", start - 1) : -1;
  return text.slice(start + 1).split("\n");
}

/**
 * moo's message for a place. It counts the lines that it shows from the end of the text, as if the lexer stood on the
 * last one, which is so after a syntax error.
 */
export function formatError(
  message: string | undefined,
  { line, col }: { line: number; col: number },
  text: string,
  currentLine: number,
): string {
  const firstNumber = Math.max(line - LINES_AROUND, 1);
  const width = String(line + LINES_AROUND).length;
  const shown = lastLinesOf(text, currentLine - line + LINES_AROUND + 1).slice(0, 2 * LINES_AROUND + 1);
  let result = `${message} at line ${line} col ${col}:\n`;
  for (let index = 0; index < shown.length; index++) {
    result += `\n${String(firstNumber + index).padStart(width)}  ${shown[index]}`;
    if (firstNumber + index === line) result += `\n${" ".repeat(width + col + 1)}^`;
  }
  return result;
}
