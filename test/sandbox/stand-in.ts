import {
  createServer,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type Server,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";

export interface Received {
  method: string;
  /** For a request sent through a proxy, this holds the site's own host. */
  url: URL;
  headers: IncomingHttpHeaders;
  text: string;
}

/** An object body is sent as JSON. "reset" drops the connection, "hang" never answers, "stall" never ends its body. */
export type Reply =
  { status?: number; headers?: Record<string, string>; body: string | Buffer | object } | "reset" | "hang" | "stall";

export type Handler = (request: Received) => Reply | Promise<Reply>;

/** Sits in front of the service: call `serve` to let the request take effect, and return whatever the client sees. */
export type Interceptor = (request: Received, serve: () => Promise<Reply>) => Reply | Promise<Reply>;

export interface StandIn {
  url: string;
  server: Server;
  /** Every request so far. Set `recording` to false for long runs. */
  requests: Received[];
  recording: boolean;
  /** Added before each request is served. */
  delayMs: number;
  /** Returns a function that removes the interceptor. */
  intercept(interceptor: Interceptor): () => void;
  close(): Promise<void>;
}

/** A loopback HTTP server with the delays and faults that every stand-in shares. */
export async function startStandIn(handler: Handler, port = 0): Promise<StandIn> {
  const interceptors = new Set<Interceptor>();
  const server = createServer((incoming, response) => {
    answer(incoming)
      .catch((error) => ({ status: 500, body: `The stand-in crashed: ${error.stack}` }))
      .then((reply) => send(reply, response));
  });

  async function answer(incoming: IncomingMessage): Promise<Reply> {
    const request = {
      method: incoming.method ?? "GET",
      url: new URL(incoming.url ?? "/", `http://${incoming.headers.host}`),
      headers: incoming.headers,
      text: (await buffer(incoming)).toString(),
    };
    if (standIn.recording) standIn.requests.push(request);
    if (standIn.delayMs > 0) await sleep(standIn.delayMs);
    const pass = async ([first, ...rest]: Interceptor[]): Promise<Reply> =>
      first ? first(request, () => pass(rest)) : handler(request);
    return pass([...interceptors]);
  }

  await new Promise<void>((resolve, reject) => server.once("error", reject).listen(port, "127.0.0.1", resolve));
  const standIn: StandIn = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    server,
    requests: [],
    recording: true,
    delayMs: 0,
    intercept(interceptor) {
      interceptors.add(interceptor);
      return () => interceptors.delete(interceptor);
    },
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
  return standIn;
}

function send(reply: Reply, response: ServerResponse): void {
  if (reply === "hang") return;
  if (reply === "reset") response.socket?.destroy();
  else if (reply === "stall") response.writeHead(200, { "content-type": "application/json" }).write("{");
  else {
    const { status = 200, headers, body } = reply;
    const raw = typeof body === "string" || Buffer.isBuffer(body);
    response.writeHead(status, { "content-type": raw ? "text/html" : "application/json", ...headers });
    response.end(raw ? body : JSON.stringify(body));
  }
}

/** Answers `reply` to requests whose path matches, `times` times. With `afterServing` they take effect all the same. */
export function fault(reply: Reply, { path = /./, times = Infinity, afterServing = false } = {}): Interceptor {
  let left = times;
  return async (request, serve) => {
    if (left <= 0 || !path.test(request.url.pathname)) return serve();
    left -= 1;
    if (afterServing) await serve();
    return reply;
  };
}

/** Keeps the requests whose path matches waiting, until the returned function is called. */
export function hold(standIn: StandIn, path = /./): () => void {
  let release = () => {};
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  standIn.intercept((request, serve) => (path.test(request.url.pathname) ? released.then(serve) : serve()));
  return release;
}
