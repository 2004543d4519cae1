-- expect: failed-probe
alter table members drop constraint members_email_key;

create unique index members_current_email on members (email, deleted_at) nulls not distinct;

create view current_members as
select member_no, email from members where deleted_at is null;
