import { expect, test } from "@playwright/test";
import { findFirefox, findWebKitDriver } from "./support/browsers.ts";
import { type Driver, driveFirefox, driveWebKit } from "./support/drivers.ts";
import { HOLD_LIMITS } from "./support/limits.ts";
import { ENDLESS, exerciseFile } from "./support/workspace.ts";

const BROWSERS = [
  { name: "Firefox", path: findFirefox(), drive: driveFirefox, packages: "firefox-esr" },
  {
    name: "WebKit",
    path: findWebKitDriver(),
    drive: driveWebKit,
    packages: "webkit2gtk-driver xvfb xauth",
  },
];

const DRAFT = "do $$ begin raise notice 'still here'; end $$";

const WATCH_ERRORS = `(() => {
  window.errors = [];
  console.error = (...parts) => errors.push(parts.join(" "));
  addEventListener("error", (event) => errors.push(event.message));
  addEventListener("unhandledrejection", (event) => errors.push(String(event.reason)));
})()`;

for (const { name, path, drive, packages } of BROWSERS) {
  test(`the main path in ${name}`, async ({ baseURL }) => {
    test.skip(!path, `${name} is not installed: apt-get install ${packages}`);
    const driver = await drive(path!);
    await mainPath(driver, baseURL!).finally(driver.close);
  });
}

async function mainPath(driver: Driver, site: string): Promise<void> {
  const poll = (expression: string) =>
    expect.poll(() => driver.evaluate(expression), { intervals: [100] });
  const see = (text: string | RegExp, within = ".workspace") =>
    poll(`document.querySelector("${within}")?.innerText.replaceAll("\\xa0", " ") ?? ""`).toMatch(
      text,
    );
  async function click(text: string, tag = "button"): Promise<void> {
    const idle = "ancestor-or-self::*[@ssr or @disabled or @aria-disabled='true']";
    const xpath = `//main//${tag}[contains(., '${text}')][not(${idle})]`;
    const found = `document.evaluate("${xpath}", document).iterateNext()`;
    await poll(`Boolean(${found})`).toBe(true);
    await driver.evaluate(`${found}.scrollIntoView({ block: "center", behavior: "instant" })`);
    await driver.click(xpath);
  }
  async function submit(sql: string, button: string): Promise<void> {
    await driver.click("//*[@class='editor']");
    await driver.retype(sql.replace(/--.*/g, "").replace(/\s+/g, " "));
    await click(button);
  }

  await test.step("cause an update anomaly on the home page", async () => {
    await driver.open(site);
    await driver.evaluate(WATCH_ERRORS);
    await driver.evaluate(HOLD_LIMITS);
    await click("The table contradicts itself", "label");
    await click("Make the change");
    await see("As you predicted.", ".anomaly-widget");
  });

  await test.step("run a query in Monaco", async () => {
    await click("Mend this table", "a");
    await poll(`Boolean(document.querySelector(".view-line"))`).toBe(true);
    await submit("select 6 * 7 as answer;", "Run");
    await see("42", ".results td");
  });

  await test.step("fail, pass, and watch the design hold", async () => {
    await click("Plain editor", "label");
    await click("Stage 3");
    await click("Check");
    await see("invoices repeats customer_name and customer_city");
    await submit(exerciseFile("solution.sql"), "Check");
    await see("Passed.", "[data-verdict]");
    await see("holds against 3 of 3");
    await click("Diagram");
    await see("The diagram in words");
  });

  await test.step("overflow the stack, stop a runaway query, and go on", async () => {
    const recursion = "create function f() returns int language sql as 'select f()'; select f()";
    await submit(recursion, "Run");
    await see(/stack depth limit exceeded|calls itself without end/, ".panels");
    await submit(ENDLESS, "Run");
    await click("Stop");
    await see("It was stopped.");
    await submit(DRAFT, "Run");
    await see("NOTICE: still here");
    expect(await driver.evaluate("errors")).toEqual([]);
  });

  await test.step("come back to the pass and the draft", async () => {
    await driver.open(`${site}exercises/invoice-sheet/`);
    await see("Passed", ".badge");
    await poll(`document.querySelector("textarea").value`).toBe(DRAFT);
  });
}
