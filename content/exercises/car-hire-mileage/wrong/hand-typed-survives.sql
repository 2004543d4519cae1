-- expect: failed-probe
create function miles() returns trigger language plpgsql as $$ begin new.miles_driven = new.miles_in - new.miles_out; return new; end $$;
create trigger miles before insert or update of miles_in, miles_out on hires for each row execute function miles();
update hires set miles_driven = miles_in - miles_out;
