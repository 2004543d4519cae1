// Playwright drives only its own builds of Firefox and WebKit. These drive the system's.
import { spawn } from "node:child_process";
import { expect } from "@playwright/test";
import puppeteer, { type Page } from "puppeteer-core";
import { Builder, By, Key } from "selenium-webdriver";
import { freePort } from "./loopback.ts";
import { LAPTOP } from "./screens.ts";

/** What the main path needs of a browser. Clicks and keys are real ones. */
export interface Driver {
  open(url: string): Promise<unknown>;
  evaluate(expression: string): Promise<unknown>;
  click(xpath: string): Promise<unknown>;
  /** Types over all the text of the field that has the focus. */
  retype(text: string): Promise<unknown>;
  close(): Promise<unknown>;
}

/** Puppeteer has no shorthand for a chord. */
export async function selectAll({ keyboard }: Page): Promise<void> {
  await keyboard.down("Control");
  await keyboard.press("a");
  await keyboard.up("Control");
}

export async function driveFirefox(executablePath: string): Promise<Driver> {
  const browser = await puppeteer.launch({
    browser: "firefox",
    executablePath,
    defaultViewport: LAPTOP,
    timeout: 0,
  });
  const page = await browser.newPage();
  page.setDefaultTimeout(0);
  return {
    open: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    click: (xpath) => page.click(`xpath/${xpath}`),
    async retype(text) {
      await selectAll(page);
      await page.keyboard.type(text);
    },
    close: () => browser.close(),
  };
}

/** WebKitGTK has no headless mode, so it is given a screen in memory. */
export async function driveWebKit(driverPath: string): Promise<Driver> {
  const port = await freePort();
  const screen = `-screen 0 ${LAPTOP.width}x${LAPTOP.height}x24`;
  const server = spawn("xvfb-run", ["-a", "-s", screen, driverPath, `--port=${port}`], {
    detached: true,
    stdio: "ignore",
  });
  const stop = () => process.kill(-server.pid!);
  try {
    const address = `http://127.0.0.1:${port}`;
    await expect(() => fetch(`${address}/status`)).toPass();
    const session = await new Builder()
      .usingServer(address)
      .withCapabilities({ browserName: "MiniBrowser" })
      .build();
    await session.manage().window().setRect(LAPTOP);
    return {
      open: (url) => session.get(url),
      evaluate: (expression) => session.executeScript(`return ${expression}`),
      click: (xpath) => session.findElement(By.xpath(xpath)).click(),
      retype: (text) =>
        session
          .actions()
          .keyDown(Key.CONTROL)
          .sendKeys("a")
          .keyUp(Key.CONTROL)
          .sendKeys(text)
          .perform(),
      close: () => session.quit().finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
