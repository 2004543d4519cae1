-- expect: failed-probe
alter table members drop constraint members_email_key;
create unique index on members (email) where deleted_at is null;
create view current_members as select member_no, email from members where email not in (select email from members where deleted_at is not null);
