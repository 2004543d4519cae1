import { effect } from "@preact/signals";
import { type Work, workOn } from "../../features/saved-work/record.ts";
import { type LessonOutline, resume } from "../../features/saved-work/resume.ts";
import { save, saved } from "../saved-work/saved.ts";
import { url } from "../ui/url.ts";
import { afterAnchor } from "../sessions/stage.ts";

export interface TitledLesson extends LessonOutline {
  title: string;
}

/** Keeps every Meter and Continue in step with the saved work, and notes each lesson opened. */
export function followProgress(): void {
  notePlace();
  effect(() => show(saved.value.work));
  document.addEventListener("astro:after-swap", () => {
    notePlace();
    show(saved.value.work);
  });
}

function notePlace(): void {
  const lesson = document.querySelector<HTMLElement>("[data-lesson]")?.dataset.lesson;
  if (lesson) save(() => ({ place: { lesson, at: new Date().toISOString() } }));
}

function show(work: Work): void {
  for (const it of document.querySelectorAll<HTMLElement>("[data-meter]")) showMeter(it, work);
  const link = document.querySelector<HTMLAnchorElement>("a[data-continue]");
  if (link) showContinue(link, work);
}

function showMeter(meter: HTMLElement, work: Work): void {
  const ids = meter.dataset.meter?.match(/\S+/g) ?? [];
  const passed = ids.filter((id) => workOn(work, id).passed).length;
  meter.style.setProperty("--share", String(passed && passed / ids.length));
  meter.toggleAttribute("data-complete", passed > 0 && passed === ids.length);
  write(meter, "[data-passed]", String(passed));
}

function showContinue(link: HTMLAnchorElement, work: Work): void {
  const next = resume(JSON.parse(link.dataset.continue ?? "[]") as TitledLesson[], work);
  if (next.state === "finished") {
    link.href = url("summary/");
    write(link, "[data-label]", "You have passed every exercise");
    write(link, "[data-title]", "Take the one-page summary with you");
    return;
  }
  const begun = next.state === "begun";
  const anchor = begun && next.after ? `#${afterAnchor(next.after)}` : "";
  link.href = url(`lessons/${next.lesson.id}/${anchor}`);
  write(link, "[data-label]", begun ? "Continue where you left off" : "Start the course");
  write(link, "[data-title]", next.lesson.title);
  for (const row of document.querySelectorAll<HTMLElement>("[data-map-lesson]")) {
    row.ariaCurrent = begun && row.dataset.mapLesson === next.lesson.id ? "step" : null;
  }
}

function write(parent: Element, selector: string, text: string): void {
  const element = parent.querySelector(selector);
  if (element && element.textContent !== text) element.textContent = text;
}
