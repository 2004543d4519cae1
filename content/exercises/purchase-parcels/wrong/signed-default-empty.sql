-- expect: failed-probe
create table parcels (tracking_no text primary key, purchase_no int not null references purchases on delete cascade, box_no int not null, signed_by text default '', unique (purchase_no, box_no));
