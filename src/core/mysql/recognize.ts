import { isDump } from "../database/pg-dump.ts";

/** What mysqldump, MySQL Workbench, phpMyAdmin and their like write, and nobody types. */
const EXPORTED =
  /^(\/\*M?!\d{5}|-- (MySQL|MariaDB) (dump|Workbench|Script)|-- phpMyAdmin|SET @OLD_|LOCK TABLES `|-- Adminer .*MySQL)/im;

const WRITTEN =
  /^[ \t]*((create table( if not exists)?|insert into) +`|set (sql_mode|foreign_key_checks) ?=|[^'\n-]{0,200}(\bauto_increment\b|\)\s*engine\s*=))/im;

/** Whether a MySQL tool wrote this script. */
export function isMysqlExport(script: string): boolean {
  return EXPORTED.test(script) && !isDump(script);
}

/** Whether a script is for MySQL, whoever wrote it. */
export function isMysql(script: string): boolean {
  return !isDump(script) && (EXPORTED.test(script) || WRITTEN.test(script));
}
