export type FailureKind =
  /** A key or token was refused. */
  | "auth"
  /** Credit or a daily allowance is used up; trying again soon cannot help. */
  | "quota"
  /** The service declined the request for now and did nothing. */
  | "busy"
  /** A timeout, lost connection or server error. The request may or may not have taken effect. */
  | "transient"
  /** The answer was not of the documented shape, or was too large. */
  | "garbled"
  /** The service understood the request and said no. */
  | "refused";

/** A failed call to an outside service. The message is fit to show an operator, and holds no secret. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";
  readonly kind: FailureKind;
  /** The service's own error code, where it gave one. */
  readonly code: string | undefined;
  readonly retryAfterMs: number | undefined;

  constructor(
    kind: FailureKind,
    message: string,
    details: { code?: string; retryAfterMs?: number; cause?: unknown } = {},
  ) {
    super(message, { cause: details.cause });
    this.kind = kind;
    this.code = details.code;
    this.retryAfterMs = details.retryAfterMs;
  }
}

export function failedWith(error: unknown, ...kinds: FailureKind[]): error is ServiceError {
  return error instanceof ServiceError && kinds.includes(error.kind);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
