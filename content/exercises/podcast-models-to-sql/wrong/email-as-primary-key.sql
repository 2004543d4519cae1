-- expect: failed-probe
create table listeners (id serial unique, email text primary key, nickname text);
create table follows (listener_id int references listeners (id) on delete cascade, show_id int references shows on delete restrict, notify boolean not null default true, primary key (listener_id, show_id));
