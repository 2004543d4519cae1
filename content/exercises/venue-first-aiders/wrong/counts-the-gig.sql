-- expect: failed-probe
create or replace procedure stand_down(gig integer, who text) language plpgsql as $$ begin
  if current_setting('transaction_isolation') <> 'serializable' then raise exception 'Not serializable'; end if;
  if (select count(*) from first_aiders where gig_id = gig) <= 1 then raise exception 'Last one'; end if;
  delete from first_aiders where gig_id = gig and name = who;
end $$;
