import { once } from "node:events";
import { type RequestListener, createServer } from "node:http";
import type { AddressInfo } from "node:net";

/** Starts a server on a free port of the loopback address. */
export async function listen(handler?: RequestListener) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    async close(): Promise<void> {
      server.close().closeAllConnections();
      await once(server, "close");
    },
  };
}

/** For a server in another process. */
export async function freePort(): Promise<number> {
  const { port, close } = await listen();
  await close();
  return port;
}
