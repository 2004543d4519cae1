title: Refuse a stale save
probes:
  - goal: A fresh save returns the new version
    group: save
    each: { songs: [Open with Embers, Acoustic set] }
    given: &gigs insert into setlists values (901, 'Acoustic set', 4), (902, 'Full band', 4), (903, 'Covers', 9)
    run: select save_setlist(gig => 901, new_songs => '{{songs}}', version_seen => 4) as returned
    rows: [5]
    advice:
      - when: 42883
        say: Keep the function's name and its parameters.
      - lacks: + 1 | 1 +
        say: Raise the version by one.
  - goal: A save from any other version returns NULL
    group: save
    each: { seen: [3, 5, 9, "null"] }
    given: *gigs
    run: select save_setlist(901, 'Open with Kites', {{seen}}) as returned
    rows: [[null]]
    advice:
      - lacks: = version_seen | version_seen =
        say: Test `version = version_seen` in the `where`.
  - goal: Only a fresh save is stored, and no other gig changes
    group: save
    each: { seen: [4, 3, 5, 9] }
    given: |
      insert into setlists values (901, 'Acoustic set', 4), (902, 'Full band', 4), (903, 'Covers', 9);
      select save_setlist(901, 'Open with Embers', {{seen}})
    run: select gig_id, songs, version from setlists where gig_id > 900
    sameAs: |
      select 901 as gig_id, case {{seen}} when 4 then 'Open with Embers' else 'Acoustic set' end as songs,
        case {{seen}} when 4 then 5 else 4 end as version
      union all values (902, 'Full band', 4), (903, 'Covers', 9)
    advice:
      - lacks: update ... where ... gig
        say: The `update` must match the gig as well as the version.
  - goal: After loading the new version, the second phone can save
    group: save
    given: |
      insert into setlists values (901, 'Acoustic set', 4);
      select save_setlist(901, 'Full band', 4);
      select save_setlist(901, 'Full band, with brass', 5)
    run: select songs, version from setlists where gig_id = 901
    rows: [["Full band, with brass", 6]]
hints:
  - The function is given `version_seen`, and never looks at it.
  - The `where` must match only while the version is unchanged. The `set` must change the version, or the next stale save matches too.
  - Add `version = version + 1` to the `set`, and `and version = version_seen` to the `where`.
