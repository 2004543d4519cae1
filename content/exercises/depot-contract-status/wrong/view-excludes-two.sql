-- expect: failed-probe
update parcels set status = case when delivered then 'delivered' else 'waiting' end where status is null;
create or replace view waiting_parcels as select parcel_no, town from parcels where status not in ('delivered', 'returned');
drop function fill_status cascade;
alter table parcels alter status set not null, drop column delivered;
