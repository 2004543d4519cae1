import type { Exercise } from "../../../src/core/exercises/exercise.ts";
import { parseDefinition } from "../../../src/core/exercises/schema.ts";

const yaml = `title: Loans
target: 3NF
facts: select * from loans_book
dependencies:
  - loan_no -> member
  - member -> city
`;

const setup = `create table loans_book (loan_no int, member text, city text);
insert into loans_book values
  (501, 'Zoë', 'Zürich'), (502, 'Zoë', 'Zürich'), (503, 'Ivo', 'Genève'), (504, 'Ann', 'Zürich');
`;

/** It types the values, so it passes only if its file is decoded rightly. */
const solution = `create table members (member text primary key, city text not null);
create table loans (loan_no int primary key, member text not null references members);
create index on loans (member);
insert into members values ('Zoë', 'Zürich'), ('Ivo', 'Genève'), ('Ann', 'Zürich');
insert into loans select loan_no, member from loans_book;
`;

export const UNSPLIT = "alter table loans_book add primary key (loan_no);";

/** A small, sound exercise, as the files of its folder and as data. */
export const LOANS_FILES = { "exercise.yaml": yaml, "setup.sql": setup, "solution.sql": solution };

export const LOANS: Exercise = {
  id: "loans",
  ...parseDefinition(yaml, "exercise.yaml"),
  setup,
  solution,
  starter: "",
  task: "",
};
