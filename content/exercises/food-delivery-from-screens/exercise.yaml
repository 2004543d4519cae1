title: Design a food-delivery service
target: 3NF
brief: true
rows: optional
facts: select *, quantity * price_paid as line_total from records
dependencies:
  - email -> customer_name
  - restaurant -> cuisine
  - courier_code -> courier_name
  - dish_code -> dish_name, menu_price, restaurant
  - order_no -> email, address, status, courier_code
  - order_no, dish_code -> quantity, price_paid
  - quantity, price_paid -> line_total
derived:
  - line_total
hints:
  - A screen is not a table. For each value on it, ask what it is a fact about, and whether it could be worked out.
  - Compare the curry's price on the menu and on order 801. Compare Zoe's two addresses. How many restaurants does order 801 draw on?
  - Create customers, restaurants, couriers, dishes (referencing restaurants), orders (with the address, the status, a customer and a nullable courier), and order lines (order, dish, quantity, price paid). Add two checks.
probes:
  - goal: A quantity of 0 is refused
    write: { quantity: 0 }
    fails: 23
    group: quantity
    advice: Check that the quantity is at least 1.
  - goal: A negative quantity is refused
    write: { quantity: -1 }
    fails: 23
    group: quantity
    advice: Check that the quantity is at least 1.
  - goal: Another status is refused
    only: { status: [placed, collected, delivered] }
    advice: List exactly the three statuses in a check, an enum or a lookup table.
  - goal: An order can move to another of the three
    write: { status: collected }
    advice: Allow all three statuses.
