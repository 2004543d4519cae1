import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { LARGEST_HAND_IN } from "../../features/classroom/hand-in.ts";
import { type Received, receive } from "../../features/classroom/roster.ts";

export function isHandIn(file: string): boolean {
  return /\.json$/i.test(file);
}

export function receiveFile(file: string, codePage?: string): Promise<Received> {
  return receive(file, () => buffer(createReadStream(file, { end: LARGEST_HAND_IN })), codePage);
}
