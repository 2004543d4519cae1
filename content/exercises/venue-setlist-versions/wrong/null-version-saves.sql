-- expect: failed-probe
create or replace function save_setlist(gig integer, new_songs text, version_seen integer) returns integer language sql as $$
  update setlists set songs = new_songs, version = version + 1 where gig_id = gig and version = coalesce(version_seen, version) returning version; $$;
