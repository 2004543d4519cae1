import type { ExerciseForm } from "../../features/classroom/exercise-form.ts";

/** What the form opens with: a whole exercise, to try and then to change. */
export const EXAMPLE: ExerciseForm = {
  title: "Untangle the allotment register",
  task: "The allotment society keeps its plots in one sheet. Each plot has one size and one tenant, and each tenant has one name and one phone number.\n\nSplit `register` into tables in third normal form. Keep every value, give each table a primary key, and tie the tables together with foreign keys.",
  tableName: "register",
  table: `plot, square_metres, tenant_no, tenant_name, phone
A1, 250, 41, Imogen Achebe, 01632 960114
A2, 125, 41, Imogen Achebe, 01632 960114
B1, 250, 57, Tomasz Wren, 01632 960871
B2, 180, 63, Priya Lindqvist, 01632 960342
C1, 125, 57, Tomasz Wren, 01632 960871
`,
  rules: "plot -> square_metres, tenant_no\ntenant_no -> tenant_name, phone",
  hints: "Which columns describe the tenant, and not the plot?",
  target: "3NF",
  starter: "",
  solution: `create table tenants (
  tenant_no integer primary key,
  tenant_name text not null,
  phone text not null
);
create table plots (
  plot text primary key,
  square_metres integer not null,
  tenant_no integer not null references tenants
);
insert into tenants select distinct tenant_no, tenant_name, phone from register;
insert into plots select plot, square_metres, tenant_no from register;
`,
  more: "",
};
