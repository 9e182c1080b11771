/** Something that the operator can put right. The message says what is wrong and what to do, and needs no stack. */
export class OperatorError extends Error {
  override readonly name = "OperatorError";
}

/** A heading and its problems, one to a line. */
export function listProblems(heading: string, problems: readonly string[]): string {
  return [heading, ...problems.map((problem) => `  - ${problem}`)].join("\n");
}
