import { expect, test } from "vitest";
import { messageOf } from "../../../../src/checker/finding.ts";
import { check, errorsIn } from "../harness.ts";
import { builtIn } from "./course.ts";

/** What a learner might run to try a right answer, and leave in. */
const TRIALS = {
  "allotment-mend-drift": "insert into prod.plots values (17, 'Me', 0)",
  "bakery-product-snapshot": "insert into sales values (7, '2025-06-04', 'Bun', 1)",
  "bank-card-limits": "insert into cards values ('0000-31', 33, 'credit', 1)",
  "bank-open-loans": "insert into loans values ('L-76', 32, 'car', 1, null)",
  "bike-supplier-list": "insert into suppliers values ('Bell Works', '1')",
  "bookshop-price-paid": "insert into sales values (504, 3, 1); update books set price = 15",
  "campsite-hire-kit":
    "insert into items values ('K-23', 'canoe', 1); insert into canoes values ('K-23', 2)",
  "campsite-payments": "insert into payments values (66, 1, 'cash')",
  "car-hire-mileage":
    "insert into hires values (505, 'X', 1, 2); update hires set miles_in = 19000 where hire_no = 501",
  "cheese-delivery-types": "insert into deliveries values (4, '0', 1, 1, '2026-01-01')",
  "cheese-discount-tiers":
    "insert into tiers values ('founder', 0.2); insert into shops values (4, 'X', 'founder', 9)",
  "cheese-shop-search": "insert into shops values (4, 'Nell''s', 'gold', 1)",
  "crm-import": "call import_leads()",
  "crm-links":
    "begin; insert into managers values ('o@example.com', 'O', 'Ely'); insert into locations values ('Ely', 'East', 'o@example.com'); commit",
  "cycle-hire-load": "call load_star(); insert into rides values (103, 10, '2025-06-09', 5)",
  "depot-contract-status": "insert into parcels values (6, 'Otley', 'waiting')",
  "depot-expand-status": "insert into parcels (parcel_no, town) values (4, 'Ripon')",
  "forum-comment-count":
    "insert into comments values (15, 3, 'Hi'); update comments set post_id = 2 where comment_id = 13",
  "fun-run-duplicate-pledges": "insert into pledges values (13, 'mo@example.com', 5)",
  "fun-run-entry-rules":
    "insert into races values ('Hill', 8); insert into entries values (5, 'Me', 'Hill', 109, 0)",
  "gift-card-ledger": "insert into card_events values (7, 'GC-377', 'spent', -5)",
  "gym-plan-audit":
    "insert into plans values ('Student', 18); update plans set fee = 40; delete from plans where plan = 'Anytime'",
  "gym-rejoining-members": "insert into members values (4, 'ben@example.com', null)",
  "gym-row-timestamps":
    "insert into members values (3, 'cy@example.com'); update members set email = 'a' where member_no = 1",
  "hardware-price-column": "insert into products values ('S-01', 'Sample', '{}', 0)",
  "helpdesk-region-copy":
    "insert into tickets values (105, 2, 'Hi'); update clients set region = 'East' where client_no = 1",
  "helpdesk-tenant-keys":
    "insert into agents values (13, 2, 'kit@example.com'); insert into tickets values (105, 2, 13)",
  "helpdesk-tenant-policies":
    "set role helpdesk_app; set app.tenant_id = '1'; insert into tickets values (105, 1, 'Hi')",
  "hotel-breakfast-key": "insert into breakfast_orders values (11, '2026-05-09', 'Pancakes', 2)",
  "hotel-spa-double-bookings":
    "insert into spa_bookings values (default, '2026-05-09 13:00', 'Noor', 'Birch', 'Massage')",
  "invoice-checks":
    "insert into products values ('BAG-1', 'Bag', 0); insert into invoice_lines values (1005, 'PEN-3', 5000)",
  "member-email-history": "update members set email = 'nh@example.net' where member_no in (1, 3)",
  "music-shop-reviews": "insert into reviews (review_id, body, teacher_id) values (55, 'Kind', 2)",
  "order-total-repair": "call repair_totals(); insert into order_lines values (5, 705, 1, 2)",
  "playlist-length":
    "insert into playlists values (4, 'Mine'); insert into tracks values (16, 4, 'Hi', 60)",
  "podcast-missing-rules": "insert into episodes (show_id, number, minutes) values (2, 2, 1)",
  "podcast-models-to-sql":
    "insert into listeners values (1, 'al@example.com'); insert into follows values (1, 1)",
  "purchase-parcels": "insert into parcels values ('SW-100', 701, 1)",
  "recipe-search-outbox":
    "insert into recipes values (4, 'Flatbread', 22); update cooks set name = 'Ines P' where cook_id = 21",
  "theatre-crew-duties":
    "insert into jobs values ('wigs'); insert into duties values (83, 'The Tempest', 'wigs')",
  "tutoring-double-booking":
    "insert into lessons values ('Mr Obi', 'Mon', '20:00', 'Oak', 'Graphs')",
  "user-column-names":
    "insert into user_sheet values ('me@example.com', 'Me'); update user_sheet set full_name = 'R' where email like 'rui%'",
  "venue-first-aiders": "begin isolation level serializable; call stand_down(1, 'Dara'); commit",
  "venue-setlist-versions": "select save_setlist(1, 'Mine', 4)",
};

test.for(Object.entries(TRIALS))("trial rows do not fail %s", async ([id, trial]) => {
  const exercise = await builtIn(id);
  const isQuery = exercise.probes.some(({ run }) => run === "{{answer}}");
  const parts = isQuery ? [trial, exercise.solution] : [exercise.solution, trial];
  expect(errorsIn(await check(exercise, parts.join("\n;\n"))).map(messageOf)).toEqual([]);
});
