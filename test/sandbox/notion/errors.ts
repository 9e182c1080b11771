import { randomUUID } from "node:crypto";
import type { z } from "zod";
import type { Interceptor, Reply } from "../stand-in.js";

function errorReply(status: number, code: string, message: string, additional_data?: object) {
  return { status, body: { object: "error", status, code, message, additional_data, request_id: randomUUID() } };
}

/** Thrown anywhere below the router to answer with one of Notion's error bodies. */
export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, code: string, message: string) {
    super(message);
    this.reply = errorReply(status, code, message);
  }
}

export const invalid = (message: string) => new Refusal(400, "validation_error", message);

export const notFound = (kind: string, id: string) =>
  new Refusal(
    404,
    "object_not_found",
    `Could not find ${kind} with ID: ${id}. Make sure the relevant pages and databases are shared with your integration "Vendor Finder".`,
  );

export function parse<T>(schema: z.ZodType<T>, value: unknown, where = "body"): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const problems = result.error.issues.map((issue) => `${[where, ...issue.path].join(".")}: ${issue.message}`);
  throw invalid(`body failed validation: ${problems.join("; ")}`);
}

const edgePage = (status: number, title: string): Reply => ({
  status,
  body: `<!DOCTYPE html><html><head><title>${title}</title></head><body><h1>${title}</h1></body></html>`,
});

/** Replies for `fault()`. */
export const notionErrors = {
  rateLimited: (retryAfterSeconds = 1): Reply => ({
    ...errorReply(429, "rate_limited", "You have been rate limited. Please try again later."),
    headers: { "retry-after": String(retryAfterSeconds) },
  }),
  overloaded: errorReply(529, "service_overload", "Notion is overloaded. Please try again later."),
  conflict: errorReply(409, "conflict_error", "Conflict occurred while saving. Please try again."),
  internal: errorReply(500, "internal_server_error", "Unexpected error occurred."),
  unavailable: errorReply(503, "service_unavailable", "Notion is unavailable, please try again later."),
  gatewayTimeout: errorReply(504, "gateway_timeout", "Notion timed out while completing this request."),
  restricted: errorReply(403, "restricted_resource", "Insufficient permissions for this endpoint."),
  htmlBadGateway: edgePage(502, "502 Bad Gateway"),
  htmlForbidden: edgePage(403, "Sorry, you have been blocked"),
};

/** Saves the next `times` pages, yet answers 503 with the saved page's id. */
export function savedButUnavailable({ times = 1 } = {}): Interceptor {
  let left = times;
  return async (request, serve) => {
    if (left <= 0 || request.method !== "POST" || request.url.pathname !== "/v1/pages") return serve();
    left -= 1;
    const reply = await serve();
    if (typeof reply === "string" || typeof reply.body !== "object" || !("id" in reply.body)) return reply;
    return errorReply(503, "service_unavailable", "The write was saved, but its response could not be built.", {
      committed_resource_id: reply.body.id,
    });
  };
}
