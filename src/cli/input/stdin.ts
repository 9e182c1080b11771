import { messageOf } from "../../core/service-error.js";
import { InputError } from "../exit.js";
import type { Shell } from "../terminal.js";
import { decodeText, linesOf } from "./decode-text.js";

const MAX_BYTES = 1_000_000;

/** All of stdin, with plain line ends. `example` is a command line that would feed it. */
export async function readStdin({ stdin }: Shell, example: string): Promise<string> {
  const advice = `Give it a file, as in: vendor-finder ${example}`;
  if (stdin.isTTY) throw new InputError(`This command reads stdin, which is a terminal here. ${advice}`);
  let text: string;
  try {
    text = decodeText(await bytesOf(stdin), "the input");
  } catch (cause) {
    throw new InputError(messageOf(cause), { cause });
  }
  if (text.trim() === "") throw new InputError(`The input is empty. ${advice}`);
  return linesOf(text).join("\n");
}

async function bytesOf(stdin: Shell["stdin"]): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stdin) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`The input is over ${MAX_BYTES / 1e6} MB. Give one vendor at a time.`);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
