-- expect: failed-probe
-- names: any number of authors
create table books (
  book_code text primary key,
  title     text not null
);

create table book_authors (
  book_code   text references books,
  author_code text references authors,
  place       integer not null check (place in (1, 2)),
  primary key (book_code, author_code),
  unique (book_code, place)
);

insert into books
select book_code, title from book_sheet;

insert into book_authors
select book_code, first_author, 1 from book_sheet
union all
select book_code, second_author, 2 from book_sheet
where second_author is not null;
