import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import type { Exercise } from "../../core/exercises/exercise.ts";
import { type Address, readAddress, writeAddress } from "../../features/practice/address.ts";
import { makeProblem } from "../../features/practice/problem.ts";
import type { Vocabulary } from "../../features/practice/vocabulary.ts";
import { addressOf } from "../links/addresses.ts";
import { AssignmentView } from "../classroom/AssignmentView.tsx";
import { ErrorMessage } from "../ui/ErrorMessage.tsx";
import { LinkBox } from "../ui/LinkBox.tsx";
import { useFragment } from "../links/use-fragment.ts";
import { PassedBadge } from "../saved-work/PassedBadge.tsx";
import { url } from "../ui/url.ts";
import { Chooser } from "./Chooser.tsx";

interface Shown {
  problem?: Address & { exercise: Exercise };
  error?: Error;
}

/** The problem that the page's address names, or a way to choose one. */
export function Practice({ words }: { words: Vocabulary }): JSX.Element {
  const [{ problem, error }, setShown] = useState<Shown>({});
  // It keeps links within the page from replacing the problem's address.
  useFragment();

  function open(): void {
    try {
      const address = readAddress(location.hash);
      setShown({ problem: address && { ...address, exercise: makeProblem(words, address) } });
    } catch (fault) {
      setShown({ error: fault as Error });
    }
  }

  function choose(address: Address): void {
    history.replaceState(history.state, "", `#${writeAddress(address)}`);
    open();
  }

  useLayoutEffect(() => {
    open();
    addEventListener("hashchange", open);
    return () => removeEventListener("hashchange", open);
  }, []);

  useEffect(() => {
    if (!problem) return;
    document.getElementById("main")?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, [problem]);

  if (!problem) {
    return (
      <div class="page stack">
        <h1>Practice</h1>
        <p class="muted">
          A new table to normalize, as often as you like, with hints and a solution. It is judged
          like the exercises of <a href={url("course/")}>the course</a>. In a class, agree on a
          level and let everyone use their name as the seed.
        </p>
        <ErrorMessage error={error} />
        <Chooser onChoose={choose} />
      </div>
    );
  }

  const { exercise, level, seed } = problem;
  const after = (
    <div class="stack">
      <div class="card stack">
        <h2>Another problem</h2>
        <Chooser key={level} level={level} onChoose={choose} />
      </div>
      <div class="card">
        <LinkBox
          label="Link to this problem"
          link={addressOf("practice/", writeAddress(problem))}
        />
      </div>
    </div>
  );
  return (
    <AssignmentView opened={{ exercise }} after={after} trusted>
      <header>
        <div class="eyebrow-row">
          <span class="eyebrow">Practice · {level}</span>
          <PassedBadge ids={[exercise.id]} />
        </div>
        <h1>{exercise.title}</h1>
        <p class="muted paragraphs">Seed: {seed}</p>
      </header>
    </AssignmentView>
  );
}
