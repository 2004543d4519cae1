// What a saved copy fetches when one build replaces another: node redeploy.ts OLD_DIST NEW_DIST
import { baseOf, siteHandler } from "../../src/cli/serve/site.ts";
import { meteredHost } from "../e2e/support/metered-host.ts";
import { inFreshProfile } from "../e2e/support/profile.ts";
import { updateSavedCopy } from "../e2e/support/update.ts";

const [old, next] = process.argv.slice(2);
if (!old || !next) throw new Error("Give two built sites: the old one, and the new one.");

const base = await baseOf(old);
let handler = siteHandler(old, base);
const host = await meteredHost((request, response) => handler(request, response));
await inFreshProfile(async (page) => {
  await page.goto(`${host.origin}${base}offline/`);
  await page.getByRole("button", { name: "Save for offline" }).click();
  await page.getByText("The course now works offline").waitFor();
  host.sent.length = 0;
  handler = siteHandler(next, base);
  const state = await updateSavedCopy(page);
  if (state !== "activated") throw new Error("The new build did not take over.");
}).finally(host.close);

const bytes = host.sent.reduce((sum, it) => sum + it.bytes, 0);
console.log(`${Math.round(bytes / 1000)} kB in ${host.sent.length} responses`);
