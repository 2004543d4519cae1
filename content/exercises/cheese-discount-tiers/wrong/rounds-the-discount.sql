-- expect: failed-probe
create table tiers (tier text primary key, discount numeric not null);
insert into tiers values ('standard', 0), ('silver', .05), ('gold', .1);
alter table shops add foreign key (tier) references tiers;
create or replace view bills as select shop_no, basket - round(basket * discount, 2) as to_pay from shops join tiers using (tier);
