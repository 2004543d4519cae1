import fc from "fast-check";
import type { Table } from "../../../../src/features/workbench/table.ts";

/** Tables with so few values that rules, repeated rows and empty cells are common. */
export function smallTables(values = ["", "a", "b", "c"]): fc.Arbitrary<Table> {
  return fc
    .array(fc.integer({ min: 1, max: values.length }), { minLength: 1, maxLength: 6 })
    .chain((varieties) =>
      fc.record({
        columns: fc.constant(varieties.map((_, at) => `c${at}`)),
        rows: fc.array(
          fc.tuple(...varieties.map((it) => fc.constantFrom(...values.slice(0, it)))),
          { minLength: 1, maxLength: 16, size: "max" },
        ),
      }),
    );
}

/** Fifteen columns: a key, two chains, and some of few values or of random ones. */
export function orderSheet(size: number): Table {
  let state = 1;
  const below = (limit: number) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % Math.ceil(limit);
  };
  const cities = Array.from({ length: Math.ceil(size / 20) }, () =>
    below(Math.min(200, 4 + size / 100)),
  );
  const prices = Array.from({ length: Math.ceil(20 + size / 100) }, () => 1 + below(9_999) / 100);
  const rows: string[][] = [];
  for (let order = 1; rows.length < size; order += 1) {
    const date = new Date(Date.UTC(2024, 0, 1 + below(730))).toISOString().slice(0, 10);
    const customer = below(cities.length);
    const city = cities[customer]!;
    const status = ["new", "paid", "sent", "returned"][below(4)];
    for (let lines = 1 + below(6); lines > 0 && rows.length < size; lines -= 1) {
      const product = below(prices.length);
      rows.push(
        [
          ...[rows.length + 1, order, date, customer, `Customer ${customer}`, `City ${city}`],
          ...[
            `Country ${city % 3}`,
            `P-${product}`,
            `Product ${product}`,
            `Category ${product % 8}`,
          ],
          ...[
            prices[product]!.toFixed(2),
            1 + below(10),
            status,
            `Depot ${below(5)}`,
            below(100_000) / 100,
          ],
        ].map(String),
      );
    }
  }
  const header =
    "line_id order_no order_date customer_id customer_name city country sku product category price quantity status depot weight";
  return { columns: header.split(" "), rows };
}
