import { expectAccessible, expectAnnounced } from "./support/accessible.ts";
import { press, reach } from "./support/keyboard.ts";
import { PHONE } from "./support/screens.ts";
import { expect, test } from "./support/test.ts";

test.use({ viewport: PHONE });

const SHOP = `create table customers (id int primary key);
  create table orders (id int primary key, customer_id int, price real);
  insert into customers values (1);
  insert into orders values (1, 1, 2.5), (2, 99, 4);`;

test("a review shows its evidence, changes nothing, and is quiet once all is mended", async ({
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
  await review("2 things to look at");
  await expect(concerns.getByRole("heading")).toHaveText([
    /orders.customer_id seems to refer to customers.*A guess/,
    /orders.price seems to hold money/,
  ]);
  await expect(page.getByRole("table", { name: "Orphans" })).toContainText("99");
  await expectAccessible(page, ".review");

  await workspace.run("rollback; select count(*) from orders");
  await expect(workspace.cells).toHaveText(["2"]);

  await workspace.run(`delete from orders where id = 2; create index on orders (customer_id);
    alter table orders alter price type numeric, add foreign key (customer_id) references customers`);
  await review("Nothing stands out in 2 tables");

  await test.step("a concern leads to its heading in a lesson", async () => {
    await workspace.run("create table keyless (a int)");
    await review("1 thing to look at");
    await press(page.getByRole("link", { name: "Read the lesson" }));
    await page.waitForURL(/lessons\/.*#/);
    await expect(page.locator(`h2${new URL(page.url()).hash}`)).toBeInViewport();
  });
});
