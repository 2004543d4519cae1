-- expect: failed-probe
alter table "tblUserAddr" rename to user_sheet;
alter table user_sheet rename "Email" to email;
alter table user_sheet rename "fullName" to full_name;
alter table user_sheet rename "STATUS" to status;
create view "tblUserAddr" as select email as "Email", min(full_name) as "fullName" from user_sheet group by email;
