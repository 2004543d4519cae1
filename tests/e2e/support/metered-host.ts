import { once } from "node:events";
import type { IncomingMessage, RequestListener, ServerResponse } from "node:http";
import { createServer, get } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { setTimeout } from "node:timers/promises";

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

  const files = createServer(handler).listen(0, "127.0.0.1");
  await once(files, "listening");
  const server = createServer(async (request, response) => {
    const { socket, url } = request;
    const before = socket.bytesWritten;
    response.on("close", () => sent.push({ path: url!, bytes: socket.bytesWritten - before }));
    if (!link) return handler(request, response);
    const { body, status, headers } = await ask(files.address() as AddressInfo, request);
    await setTimeout(link.roundTripMs);
    response.writeHead(status, headers);
    await carry(body, response, link);
    response.end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    sent,
    close: () => [server, files].forEach((it) => it.close().closeAllConnections()),
  };
}

async function ask({ port }: AddressInfo, { url: path, headers }: IncomingMessage) {
  const [answer] = (await once(get({ host: "127.0.0.1", port, path, headers }), "response")) as [
    IncomingMessage,
  ];
  return { body: await buffer(answer), status: answer.statusCode!, headers: answer.headers };
}
