import { plural } from "../../core/prose/words.ts";
import { type Hit, find, loadIndex } from "./search-index.ts";

const PROMPT = "Lessons, the glossary, the summary and the anti-patterns.";
const UNAVAILABLE =
  "The search index could not be fetched. Check your connection, then type again.";

/** Each navigation brings a new dialog, and each is wired when it first opens. */
const wired = new WeakSet<Element>();

export function offerSearch(): void {
  document.addEventListener("click", ({ target }) => {
    if (target instanceof Element && target.closest("[data-open-search]")) open();
  });
  document.addEventListener("keydown", (event) => {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    open();
  });
}

function open(): void {
  const dialog = document.querySelector<HTMLDialogElement>("dialog#search");
  const input = dialog?.querySelector("input");
  const status = dialog?.querySelector("[role=status]");
  const list = dialog?.querySelector("ul");
  if (!dialog || !input || !status || !list) return;
  if (!dialog.open) dialog.showModal();
  input.select();
  if (wired.has(dialog)) return;
  wired.add(dialog);

  let latest = Promise.resolve();
  const update = async (): Promise<void> => {
    const query = input.value.trim();
    status.textContent = query ? "Searching…" : PROMPT;
    const found = await (query ? find(query) : loadIndex().then(() => [])).catch(() => undefined);
    if (query !== input.value.trim()) return;
    if (list.contains(document.activeElement)) input.focus();
    list.replaceChildren(...(found ?? []).map(row));
    if (!found) status.textContent = UNAVAILABLE;
    else if (found.length > 0) status.textContent = plural(found.length, "result");
    else if (query) status.textContent = `Nothing matches “${query}”.`;
  };
  void update();
  input.addEventListener("input", () => (latest = update()));
  list.addEventListener("click", () => dialog.close());
  dialog.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    const stops = [input, ...list.querySelectorAll("a")];
    const at = stops.findIndex((it) => it === event.target);
    if (event.key === "ArrowDown") stops[(at + 1) % stops.length]?.focus();
    else if (event.key === "ArrowUp") stops.at(Math.max(at, 0) - 1)?.focus();
    else if (event.key === "Escape") dialog.close();
    else if (event.key === "Enter" && at === 0) {
      void latest.then(() => dialog.open && list.querySelector("a")?.click());
    } else return;
    event.preventDefault();
  });
}

function row({ href, title, excerpt }: Hit): HTMLElement {
  const words = excerpt.map(({ text, marked }) => (marked ? element("mark", text) : text));
  const link = element("a", element("strong", title), " ", element("span", ...words));
  link.setAttribute("href", href);
  return element("li", link);
}

function element(tag: string, ...children: (Node | string)[]): HTMLElement {
  const made = document.createElement(tag);
  made.append(...children);
  return made;
}
