title: Take the invoice sheet to 3NF
target: 3NF
facts: select * from invoice_sheet
dependencies:
  - invoice_no -> invoice_date, customer_email
  - customer_email -> customer_name, customer_city
  - sku -> product_name, unit_price
  - invoice_no, sku -> quantity
hints:
  - Look at your `invoices` table. Which of its columns describe the customer, and not the invoice?
  - The email decides the name and the city, so those three belong in a table with the email as its key. Two customers share a name, so the name cannot be the key.
  - Create `customers` before `invoices`, and fill it with `select distinct`. In `invoices`, keep only `customer_email`, and add `references customers` to it.
probes:
  - goal: Two customers can have the same name, even in one city
    add: { customer_email: sr@example.com, customer_name: Sam Reid, customer_city: Leeds }
    advice:
      - when: 23505
        say: Names can repeat, so a name and a city do not identify a customer. Remove that constraint, or change its columns.
