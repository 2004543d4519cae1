/** Uses the workspace from inside the page, so that no time goes on talking to the browser. */
function learner() {
  const find = (selector: string, text = "") =>
    [...document.querySelectorAll<HTMLElement>(selector)].find((it) =>
      it.textContent.includes(text),
    );

  function until<T>(look: () => T | undefined): Promise<T> {
    return new Promise((resolve) => {
      const observer = new MutationObserver(check);
      function check() {
        const found = look();
        if (!found) return;
        observer.disconnect();
        resolve(found);
      }
      observer.observe(document, {
        subtree: true,
        childList: true,
        attributes: true,
        characterData: true,
      });
      check();
    });
  }

  async function press(name: string) {
    (await until(() => find(".editor-pane:enabled button[aria-disabled=false]", name))).click();
  }

  async function write(sql: string) {
    const editor = (await until(() =>
      find(".editor-pane:enabled textarea"),
    )) as HTMLTextAreaElement;
    editor.value = sql;
    editor.dispatchEvent(new Event("input", { bubbles: true }));
  }

  return {
    press,
    write,
    /** Runs a query, and gives the time at which its result was in the page. */
    async query() {
      const word = `answer-${Math.random()}`;
      await write(`select '${word}'`);
      await press("Run");
      await until(() => find("[role=tabpanel] td", word));
      return performance.now();
    },
    async check() {
      await press("Check");
      await until(() => !find("[data-verdict]"));
      return (await until(() => find("[data-verdict]"))).dataset.verdict;
    },
    async follow(selector: string) {
      const swapped = new Promise((resolve) =>
        document.addEventListener("astro:after-swap", resolve, { once: true }),
      );
      find(selector)!.click();
      await swapped;
    },
  };
}

declare global {
  interface Window {
    learner: ReturnType<typeof learner>;
  }
}

/** A script that gives a page its `window.learner`. */
export const LEARNER = `window.learner = (${learner})()`;
