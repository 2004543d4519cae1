import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";
import { listen } from "./loopback.ts";

/** One link, shared by every response. */
export interface Link {
  bitsPerSecond: number;
  roundTripMs: number;
}

export interface MeteredHost {
  origin: string;
  /** The responses sent so far, headers included. A test may empty it. */
  sent: { path: string; bytes: number }[];
  close(): void;
}

const PACKET_BYTES = 16_384;

/** Serves on loopback, counting what it sends. It compresses nothing and sets no lifetimes. */
export async function meteredHost(handler: RequestListener, link?: Link): Promise<MeteredHost> {
  const sent: MeteredHost["sent"] = [];
  let freeAt = 0;

  /** Responses take turns a packet at a time, so each has an equal share of the link. */
  async function carry(body: Buffer, response: ServerResponse, { bitsPerSecond }: Link) {
    for (let start = 0; start < body.length && !response.destroyed; start += PACKET_BYTES) {
      const packet = body.subarray(start, start + PACKET_BYTES);
      // A timer that fires a little late must not slow the link.
      freeAt = Math.max(freeAt, performance.now() - 20) + (8000 * packet.length) / bitsPerSecond;
      await setTimeout(Math.max(0, freeAt - performance.now()));
      response.write(packet);
    }
  }

  const files = await listen(handler);
  const server = await listen(async (request, response) => {
    const { socket, url } = request;
    const before = socket.bytesWritten;
    response.on("close", () => sent.push({ path: url!, bytes: socket.bytesWritten - before }));
    if (!link) return handler(request, response);
    const { body, status, headers } = await ask(files.port, request);
    await setTimeout(link.roundTripMs);
    response.writeHead(status, headers);
    await carry(body, response, link);
    response.end();
  });
  return {
    origin: `http://127.0.0.1:${server.port}`,
    sent,
    close: () => [server, files].forEach((it) => void it.close()),
  };
}

async function ask(port: number, { url: path, headers }: IncomingMessage) {
  const [answer] = (await once(get({ host: "127.0.0.1", port, path, headers }), "response")) as [
    IncomingMessage,
  ];
  return { body: await buffer(answer), status: answer.statusCode!, headers: answer.headers };
}
