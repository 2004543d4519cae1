create table playlists (playlist_id int primary key, title text not null);

create table tracks (
  track_id int primary key,
  playlist_id int not null references playlists,
  title text not null,
  seconds int not null check (seconds > 0)
);

insert into playlists values (1, 'Morning show'), (2, 'Drive time'), (3, 'Late night');

insert into tracks values
  (11, 1, 'Kettle On', 184), (12, 1, 'First Bus', 184), (13, 1, 'Station jingle', 12),
  (14, 2, 'Ring Road', 243), (15, 2, 'Station jingle', 12);
