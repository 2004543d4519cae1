import Anomalies from "../anomalies/Anomalies.astro";
import Lab from "../lab/Lab.astro";
import Demo from "../demos/Demo.astro";
import Timeline from "../demos/Timeline.astro";
import Split from "../split/Split.astro";
import Closure from "../widgets/closure/Closure.astro";
import Dependencies from "../widgets/dependencies/Dependencies.astro";
import DrawDependencies from "../widgets/dependencies/DrawDependencies.astro";
import ChooseKeys from "../widgets/keys/ChooseKeys.astro";
import Quiz from "../widgets/quiz/Quiz.astro";
import Refute from "../widgets/refute/Refute.astro";
import SortColumns from "../widgets/sort/SortColumns.astro";
import Exercise from "./Exercise.astro";
import ProseTable from "./ProseTable.astro";
import Query from "./Query.astro";
import Table from "./Table.astro";

/**
 * The components that a lesson can use without importing them. An interactive one is an .astro
 * file that does its build-time work and mounts a Preact island.
 */
export const lessonComponents = {
  Anomalies,
  ChooseKeys,
  Closure,
  Demo,
  Dependencies,
  DrawDependencies,
  Exercise,
  Lab,
  Query,
  Quiz,
  Refute,
  SortColumns,
  Split,
  Table,
  Timeline,
  table: ProseTable,
};
