import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { type Address, LEVELS, LONGEST_SEED, type Level } from "../../features/practice/address.ts";
import { Field } from "../ui/Field.tsx";
import { useHydrated } from "../ui/use-hydrated.ts";
import { Choices } from "../workbench/Choices.tsx";

const ABOUT: Record<Level, string> = {
  "2NF": "Columns that depend on half of a key",
  "3NF": "Chains of dependencies as well",
  BCNF: "Overlapping keys, and a rule to give up",
};

const OPTIONS = LEVELS.map((key) => ({ key, title: key, about: ABOUT[key] }));

function randomSeed(): string {
  return `${Math.floor(100_000 + Math.random() * 900_000)}`;
}

interface Props {
  level?: Level;
  onChoose(address: Address): void;
}

export function Chooser(props: Props): JSX.Element {
  const [level, setLevel] = useState<Level>(props.level ?? "2NF");
  const [seed, setSeed] = useState("");
  const live = useHydrated();

  function submit(event: Event): void {
    event.preventDefault();
    props.onChoose({ level, seed: seed.trim() || randomSeed() });
    setSeed("");
  }

  return (
    <form onSubmit={submit}>
      <fieldset class="fields" disabled={!live}>
        <Choices legend="Level" options={OPTIONS} chosen={level} onChoose={setLevel} />
        <Field
          label="Seed"
          help="Your name, or any word. The same seed always gives the same problem. Leave it empty for a random one."
          value={seed}
          maxLength={LONGEST_SEED}
          onInput={setSeed}
        />
        <div class="actions">
          <button class="button primary">Make a problem</button>
        </div>
      </fieldset>
    </form>
  );
}
