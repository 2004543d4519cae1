// A page's first worker starts from this small script, so that Postgres downloads while the large
// one loads. The message that starts it brings the large one's address.
import { downloadPostgres } from "./files.ts";
import { DOWNLOAD_FAILED, post, postFailure } from "./messages.ts";

self.onmessage = async ({ data: address }: MessageEvent<string>) => {
  try {
    const [files] = await Promise.all([
      downloadPostgres((percent) => post({ kind: "downloaded", percent })),
      import(/* @vite-ignore */ address).catch(() => Promise.reject(new Error(DOWNLOAD_FAILED))),
    ]);
    // The handler is now browser-worker.ts's, which starts from the files as any later worker does.
    await self.onmessage?.(new MessageEvent("message", { data: files }));
    post({ kind: "files", files });
  } catch (error) {
    postFailure(error);
  }
};
