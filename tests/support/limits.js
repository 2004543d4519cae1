// The product's time limits would make every test a race with the machine. So in tests they are
// held, and one expires only on TOO_SLOW. Plain JavaScript, for pages and for Node 20.

/** The statement that runs past its limit at once. Any other may take as long as it needs. */
export const TOO_SLOW = "do $$ begin /* too slow */ loop end loop; end $$";

/**
 * Holds every timer of ten seconds or more, and returns a listener for the messages of workers.
 * It is sent to pages as text, so it uses nothing from outside itself.
 */
export function holdLimits() {
  const { setTimeout } = globalThis;
  let expire;
  globalThis.setTimeout = Object.defineProperties((callback, ms, ...rest) => {
    if (!(ms >= 10_000)) return setTimeout(callback, ms, ...rest);
    expire = () => callback(...rest);
    return setTimeout(callback, 2 ** 31 - 1, ...rest);
  }, Object.getOwnPropertyDescriptors(setTimeout));

  return (message) => {
    const { kind, statement } = message?.progress ?? {};
    // By the next task, the engine has heard the message too, and has set its limit.
    if (kind === "running" && statement?.sql.includes("/* too slow */")) setTimeout(() => expire());
  };
}
