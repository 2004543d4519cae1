import { once } from "node:events";
import { createServer } from "node:http";
import { type AddressInfo, isIPv6 } from "node:net";
import { networkInterfaces } from "node:os";
import { join } from "node:path";
import { type Command, InvalidArgumentError } from "commander";
import { SITE_FILE } from "../../features/offline/protocol.ts";
import { PROJECT, nearby } from "../locate.ts";
import { UsageError } from "../status.ts";
import { print } from "../terminal.ts";
import { baseOf, siteHandler } from "./site.ts";

interface Options {
  port: number;
  host: string | true;
}

const LOOPBACK = "127.0.0.1";
const EVERY_ADDRESS = "0.0.0.0";

const HELP = `
Examples:
  nflab serve                       for this machine only
  nflab serve --host --port 8080    for a classroom's network
  nflab serve ./dist                a site that you have built`;

export function addServe(nflab: Command): void {
  nflab
    .command("serve")
    .summary("serve the course to browsers")
    .description("Serve the course until you press Ctrl+C. Nothing is stored on the server.")
    .argument("[folder]", "a built site (default: the course)")
    .option("--port <number>", "the port, or 0 for any free one", parsePort, 4321)
    .option("--host [address]", "the address to listen on; alone, every address", LOOPBACK)
    .addHelpText("after", HELP)
    .action(serve);
}

function parsePort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535, such as 8080.");
}

async function serve(named: string | undefined, options: Options): Promise<void> {
  const folder = named ?? join(PROJECT, "dist");
  const host = options.host === true ? EVERY_ADDRESS : options.host;
  // Node takes an empty address to mean all of them.
  if (!host) throw new UsageError("--host was given an empty address.");
  const base = await baseOf(folder).catch(() => {
    throw new UsageError(
      `${nearby(folder)} is not a built site: its ${SITE_FILE} is missing or unreadable. In a checkout, "npm run build" makes one in dist.`,
    );
  });

  const server = createServer(siteHandler(folder, base)).listen(options.port, host);
  await once(server, "listening").catch((error: NodeJS.ErrnoException) => {
    throw new UsageError(explain(error, host, options.port));
  });

  const { address, port } = server.address() as AddressInfo;
  const urls = reachableAt(address).map(
    (it) => `http://${isIPv6(it) ? `[${it}]` : it}:${port}${base}`,
  );
  print(["Normal Form Lab is at", ...urls].join("\n  "));
  if (!/^(127\.|::1$)/.test(address)) {
    print('Other machines get plain HTTP, where everything works but "Save for offline".');
  }
  print("Press Ctrl+C to stop.");
}

function reachableAt(address: string): string[] {
  if (address !== EVERY_ADDRESS && address !== "::") return [address];
  return Object.values(networkInterfaces())
    .flat()
    .flatMap((it) => (it?.family === "IPv4" ? it.address : []));
}

function explain(error: NodeJS.ErrnoException, host: string, port: number): string {
  if (error.code === "EADDRINUSE") return `Port ${port} is in use. Give another with --port.`;
  if (error.code === "EACCES") return `You may not use port ${port}. Give a --port above 1023.`;
  return `Cannot listen on ${host}: ${error.message}. Give --host an address of this machine.`;
}
