import type { JSX } from "preact";
import { useId, useState } from "preact/hooks";
import { Glyph } from "../../ui/Glyph.tsx";
import { Prose } from "../../ui/Prose.tsx";
import { toggled } from "../sample.ts";
import { Action, Widget } from "../Widget.tsx";
import { type Question, hasSeveralAnswers, markAnswer } from "./marking.ts";
import "./quiz.css";

export function QuizCard(props: Question): JSX.Element {
  return (
    <Widget title="Question">
      <Attempt {...props} />
    </Widget>
  );
}

function Attempt({ question, options }: Question): JSX.Element {
  const [chosen, setChosen] = useState<number[]>([]);
  const [answer, setAnswer] = useState<number[]>();
  const [explained, setExplained] = useState<number[]>([]);
  const id = useId();
  const several = hasSeveralAnswers(options);
  const remark = answer && markAnswer(options, answer);
  const all = [...options.keys()];

  function choose(at: number): void {
    setChosen(several ? toggled(chosen, at) : [at]);
    setAnswer(undefined);
  }

  function submit(): void {
    setAnswer(chosen);
    setExplained(markAnswer(options, chosen).tone === "ok" ? all : [...explained, ...chosen]);
  }

  return (
    <>
      <fieldset class="quiz">
        <legend>
          <Prose text={question} />
          {several && <span class="muted"> Choose all that apply.</span>}
        </legend>
        {options.map(({ text, why, correct }, at) => {
          const tone = explained.includes(at) ? (correct ? "ok" : "danger") : undefined;
          return (
            <div class="quiz-option" data-tone={tone}>
              <label>
                <input
                  type={several ? "checkbox" : "radio"}
                  name={id}
                  checked={chosen.includes(at)}
                  aria-describedby={tone && `${id}-${at}`}
                  onChange={() => choose(at)}
                />
                <span>
                  <Prose text={text} />
                </span>
              </label>
              {tone && (
                <p id={`${id}-${at}`}>
                  <Glyph tone={tone} label={correct ? "A right option" : "A wrong option"} />
                  <span>
                    <Prose text={why} />
                  </span>
                </p>
              )}
            </div>
          );
        })}
      </fieldset>
      <div class="actions">
        <Action primary idle={chosen.length === 0} onClick={submit}>
          Answer
        </Action>
        {explained.length > 0 && (
          <Action
            idle={all.every((at) => explained.includes(at))}
            onClick={() => setExplained(all)}
          >
            Explain every option
          </Action>
        )}
        <span role="status" class="quiz-mark" data-tone={remark?.tone}>
          {remark && (
            <>
              <Glyph tone={remark.tone} /> {remark.text}
              <span class="visually-hidden">
                {answer.map((at) => ` ${options[at]?.why.replaceAll("`", "")}`)}
              </span>
            </>
          )}
        </span>
      </div>
    </>
  );
}
