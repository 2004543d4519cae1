import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { press, reach } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";

test.use({ viewport: PHONE });

const SHOP = `create table customers (id int primary key);
  create table orders (id int primary key, customer_id int, price real);
  insert into customers values (1);
  insert into orders values (1, 1, 2.5), (2, 99, 4);`;

test("a review shows its evidence, changes nothing, and is quiet once all is fixed", async ({
  page,
  workspace,
}) => {
  async function review(verdict: string): Promise<void> {
    await reach(page.getByRole("tab", { name: "Review" }));
    await expect(concerns).toHaveCount(0);
    await expectAnnounced(page, verdict, () => press(workspace.button("Review my schema")));
  }
  const concerns = workspace.panel.getByRole("article");

  await workspace.open("playground/");
  await workspace.run(`${SHOP} begin; delete from orders where id = 1`);
  await review("2 findings");
  await expect(concerns.getByRole("heading")).toHaveText([
    /References with no foreign key 1 A guess/,
    /Money in a floating-point type 1 A guess/,
  ]);
  await expect(concerns.first()).toContainText("orders.customer_id seems to refer to customers");
  await expect(page.getByRole("table", { name: "Orphans" })).toContainText("99");
  await expectAccessible(page, ".review");

  await workspace.run("rollback; select count(*) from orders");
  await expect(workspace.cells).toHaveText(["2"]);

  await workspace.run(`delete from orders where id = 2; create index on orders (customer_id);
    alter table orders alter price type numeric, add foreign key (customer_id) references customers`);
  await review("Nothing stands out in 2 tables");

  await test.step("findings of one kind share a card", async () => {
    await workspace.run(
      [..."abcdefg"].map((it) => `create table ${it} (${it}${it} int);`).join(""),
    );
    await review("7 findings of 1 kind");
    await expect(concerns.getByRole("listitem")).toHaveCount(4);
    await press(workspace.button("Show all 7"));
    await press(concerns.locator("summary").last());
    await expect(concerns.getByRole("table")).toContainText("gg");
  });

  await test.step("a concern leads to its heading in a lesson", async () => {
    await press(page.getByRole("link", { name: "Read the lesson" }));
    await page.waitForURL(/lessons\/.*#/);
    await expect(page.locator(`h2${new URL(page.url()).hash}`)).toBeInViewport();
  });
});
