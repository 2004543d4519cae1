import { spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { mkdir, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { freePort } from "./loopback.ts";
import { BASE_PATH, SITE } from "./site.ts";

/** Where Debian's package puts it. */
const NGINX = "/usr/sbin/nginx";

export const hasNginx = (): boolean => existsSync(NGINX);

/** Starts an nginx on loopback with the recipe in docs/hosting.md. It writes only in `folder`. */
export async function startNginx(folder: string): Promise<{ url: string; stop(): void }> {
  const port = await freePort();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  await mkdir(folder, { recursive: true });
  await writeFile(
    join(folder, "nginx.conf"),
    `daemon off; pid nginx.pid; ${process.getuid?.() === 0 ? "user root;" : ""}
    events {}
    http {
      include /etc/nginx/mime.types; default_type application/octet-stream;
      gzip on; access_log off;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(" ")}
      server {
        listen 127.0.0.1:${port};
        location ${BASE_PATH} {
          alias "${resolve(SITE)}/";
          error_page 404 ${BASE_PATH}404.html;
        }
      }
    }`,
  );
  const nginx = spawn(NGINX, ["-p", folder, "-c", "nginx.conf", "-e", "stderr"], {
    stdio: ["ignore", "ignore", "inherit"],
  });
  return { url: `http://127.0.0.1:${port}${BASE_PATH}`, stop: () => void nginx.kill() };
}
