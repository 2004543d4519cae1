-- expect: failed-probe
create table product_totals (product text primary key, sale_count int not null, takings numeric(10,2) not null);
insert into product_totals select product, count(*), sum(amount) from sales group by 1;
create function keep() returns trigger language plpgsql as $$ begin
 if tg_op <> 'INSERT' then update product_totals set sale_count = sale_count - 1, takings = takings - old.amount where product = old.product; end if;
 if tg_op <> 'DELETE' then insert into product_totals values (new.product, 1, new.amount) on conflict (product) do update set sale_count = product_totals.sale_count + 1, takings = product_totals.takings + excluded.takings; end if;
 return null; end $$;
create trigger keep after insert or update of amount or delete on sales for each row execute function keep();
