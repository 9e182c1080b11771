import { randomUUID } from "node:crypto";
import { EventEmitter, once } from "node:events";
import type { Server } from "node:http";
import { WebSocket, WebSocketServer } from "ws";
import { APP_ID, SIGNING_SECRET } from "./identities.js";
import { type Envelope, signedRequest } from "./payloads.js";
import type { Answer } from "./tickets.js";

const ACK_DEADLINE_MS = 3000;

export interface Ack extends Answer {
  response_action?: string;
  errors?: Record<string, string>;
  view?: unknown;
}

export interface Acked {
  /** Empty for a bare acknowledgement. */
  ack: Ack;
  latencyMs: number;
}

export type Delivery = ReturnType<typeof createDelivery>;

async function overHttp(url: string, envelope: Envelope, signal: AbortSignal): Promise<Ack> {
  const response = await fetch(url, { ...signedRequest(envelope, SIGNING_SECRET), signal });
  const text = await response.text();
  if (!response.ok) throw new Error(`It answered HTTP ${response.status}.`);
  if (!text) return {};
  return response.headers.get("content-type")?.includes("json") ? JSON.parse(text) : { text };
}

/** Carries what people do to the app: over Socket Mode, or as signed requests once it has a URL. */
export function createDelivery(server: Server, onChange: () => void) {
  const sockets = new WebSocketServer({ server, path: "/link" });
  const events = new EventEmitter().setMaxListeners(0);
  const open = () => [...sockets.clients].filter(({ readyState }) => readyState === WebSocket.OPEN);
  let requestUrl: string | undefined;

  sockets.on("connection", (socket) => {
    socket.on("message", (data) => {
      const { envelope_id, payload } = JSON.parse(String(data));
      events.emit(envelope_id, payload ?? {});
    });
    // A killed app resets its connection; "close" follows.
    socket.on("error", () => {}).on("close", onChange);
    socket.send(JSON.stringify({ type: "hello", num_connections: open().length, connection_info: { app_id: APP_ID } }));
    events.emit("connected");
    onChange();
  });

  async function overSocket({ type, payload, retryAttempt = 0 }: Envelope, signal: AbortSignal): Promise<Ack> {
    if (open().length === 0) await once(events, "connected", { signal });
    const envelope_id = randomUUID();
    const isEvent = type === "events_api";
    const retry = isEvent && { retry_attempt: retryAttempt, retry_reason: retryAttempt ? "timeout" : "" };
    open()
      .at(-1)
      ?.send(JSON.stringify({ type, envelope_id, payload, accepts_response_payload: !isEvent, ...retry }));
    const [ack] = await once(events, envelope_id, { signal });
    return ack;
  }

  return {
    async deliver(envelope: Envelope): Promise<Acked> {
      const start = performance.now();
      const signal = AbortSignal.timeout(ACK_DEADLINE_MS);
      try {
        const ack = await (requestUrl ? overHttp(requestUrl, envelope, signal) : overSocket(envelope, signal));
        return { ack, latencyMs: performance.now() - start };
      } catch (cause) {
        const what = signal.aborted ? "operation_timeout: no ack within 3 s" : "dispatch_failed";
        throw new Error(`The app did not acknowledge ${envelope.type} (${what}).`, { cause });
      }
    },
    /** The app's request URL, such as http://127.0.0.1:3000/slack/events. Without one, Socket Mode is used. */
    deliverTo(url: string | undefined) {
      requestUrl = url;
    },
    socketCount: () => open().length,
    /** Cuts every connection without warning. */
    dropSockets() {
      for (const socket of sockets.clients) socket.terminate();
    },
    /** Asks the app to move to a new connection, as Slack does every few hours. */
    refreshSockets() {
      for (const socket of open()) socket.send(JSON.stringify({ type: "disconnect", reason: "refresh_requested" }));
    },
  };
}
