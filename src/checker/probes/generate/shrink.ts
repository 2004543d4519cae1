/** In data sets or writes. A failure that takes more to shrink is shown as far as it got. */
const BUDGET = 70;

/**
 * Makes a failing input smaller, for as long as it goes on failing. `smaller` lists the inputs that
 * are one step smaller, the boldest step first. `cost` is the work of trying one.
 */
export function shrink<Input, Failure>(
  found: { input: Input; failure: Failure },
  smaller: (input: Input) => Input[],
  fails: (input: Input) => Failure | undefined,
  cost: (input: Input) => number = () => 1,
): { input: Input; failure: Failure } {
  let best = found;
  let options = smaller(best.input);
  // It goes on from where it was, and not from the first option, which has just been tried.
  let at = 0;
  let misses = 0;
  for (let spent = 0; spent < BUDGET && misses < options.length;) {
    const input = options[at % options.length] as Input;
    const failure = fails(input);
    spent += cost(input);
    if (failure === undefined) {
      at += 1;
      misses += 1;
    } else {
      best = { input, failure };
      at %= options.length;
      options = smaller(input);
      misses = 0;
    }
  }
  return best;
}
