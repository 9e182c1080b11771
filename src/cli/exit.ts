import { OperatorError } from "../core/operator-error.js";

export const EXIT = { done: 0, failed: 1, badInput: 2, alreadyThere: 3, canceled: 130 } as const;

export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** The command line, or what was piped in, cannot be used as it is. */
export class InputError extends OperatorError {}

/** The person pressed Ctrl-C at a question, or chose not to go on. */
export class Canceled extends Error {}
