-- expect: failed-probe
create table listeners (id int generated always as identity primary key, email text not null unique, nickname text);
create table follows (listener_id int references listeners on delete cascade, show_id int references shows on delete restrict, notify boolean not null default true, primary key (listener_id, show_id));
