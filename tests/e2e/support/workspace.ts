import { readFileSync } from "node:fs";
import { type Locator, type Page, expect } from "@playwright/test";

export const EXERCISE = "exercises/invoice-sheet/";
export const ENDLESS = "do $$ begin loop end loop; end $$";

/** A file of a built-in exercise. */
export function exerciseFile(name: string, id = "invoice-sheet"): string {
  return readFileSync(`content/exercises/${id}/${name}`, "utf8");
}

/** The workspace, as a learner uses it. */
export class Workspace {
  readonly page: Page;
  readonly editor: Locator;
  /** The text that Monaco draws, which has no role of its own. */
  readonly monaco: Locator;
  /** The output panel that is open. */
  readonly panel: Locator;
  readonly verdict: Locator;

  constructor(page: Page) {
    this.page = page;
    this.editor = page.getByRole("textbox", { name: "SQL" });
    this.monaco = page.locator(".monaco-editor .view-lines");
    this.panel = page.getByRole("tabpanel");
    this.verdict = page.locator("[data-verdict]");
  }

  /** Opens a page with the plain editor, whose text a test can read and fill exactly. */
  async open(path: string): Promise<void> {
    await this.page.goto(path);
    await this.page.getByRole("checkbox", { name: "Plain editor" }).check();
  }

  async openWithMonaco(path: string): Promise<void> {
    await this.page.goto(path);
    await expect(this.monaco).toBeVisible();
  }

  /** Strict and by substring, so it also proves that no other button has the name in it. */
  button(name: string): Locator {
    return this.page.getByRole("button", { name });
  }

  async show(tab: string): Promise<void> {
    await this.page.getByRole("tab", { name: tab }).click();
  }

  /** Replaces the text in either editor. */
  async write(sql: string): Promise<void> {
    await expect(this.editor).toBeEnabled();
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(sql);
  }

  /** Presses Run, without waiting for the end. */
  async start(sql?: string): Promise<void> {
    if (sql !== undefined) await this.write(sql);
    await this.button("Run").click();
  }

  async run(sql?: string): Promise<void> {
    await this.start(sql);
    await expect(this.button("Run")).toBeEnabled();
  }

  async check(sql?: string): Promise<void> {
    if (sql !== undefined) await this.write(sql);
    await this.button("Check").click();
    await expect(this.verdict).toBeVisible();
  }

  /** The cells of the last table in the open panel. */
  get cells(): Locator {
    return this.panel.getByRole("table").last().getByRole("cell");
  }
}
