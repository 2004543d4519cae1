/** What a Supabase project starts with, and its migrations therefore never create. */
const PARTS: [isUsed: RegExp, sql: string][] = [
  [
    /\b(to|from)\s+"?(anon|authenticated|service_role)\b/i,
    `do $$ declare name text; begin
  foreach name in array array['anon', 'authenticated', 'service_role'] loop
    if to_regrole(name) is null then execute format('create role %I', name); end if;
  end loop;
end $$;`,
  ],
  [/\bauth"?\./i, "create schema if not exists auth;"],
  [
    /\bauth"?\."?users\b/i,
    `create table if not exists auth.users (
  id uuid primary key default gen_random_uuid(),
  email text unique,
  phone text unique,
  raw_user_meta_data jsonb,
  raw_app_meta_data jsonb,
  created_at timestamptz default now(),
  updated_at timestamptz,
  email_confirmed_at timestamptz,
  last_sign_in_at timestamptz
);`,
  ],
  [
    /\bauth"?\."?(uid|jwt|role|email)"?\s*\(/i,
    `create or replace function auth.jwt() returns jsonb stable
  return nullif(current_setting('request.jwt.claims', true), '')::jsonb;
create or replace function auth.uid() returns uuid stable return (auth.jwt() ->> 'sub')::uuid;
create or replace function auth.role() returns text stable return auth.jwt() ->> 'role';
create or replace function auth.email() returns text stable return auth.jwt() ->> 'email';`,
  ],
  [
    /\bstorage"?\."?(buckets|objects)\b/i,
    `create schema if not exists storage;
create table if not exists storage.buckets (
  id text primary key,
  name text not null unique,
  public boolean default false,
  file_size_limit bigint,
  allowed_mime_types text[]
);
create table if not exists storage.objects (
  id uuid primary key default gen_random_uuid(),
  bucket_id text references storage.buckets,
  name text,
  owner uuid,
  owner_id text,
  metadata jsonb,
  unique (bucket_id, name)
);
create or replace function storage.foldername(path text) returns text[] immutable
  return trim_array(string_to_array(path, '/'), 1);
create or replace function storage.filename(path text) returns text immutable
  return split_part(path, '/', -1);
create or replace function storage.extension(path text) returns text immutable
  return split_part(path, '.', -1);`,
  ],
  [
    /\bextensions"?\.|\bschema\s+"?extensions\b/i,
    `create schema if not exists extensions;
set search_path = "$user", public, extensions;`,
  ],
  [/\balter\s+publication\s+"?supabase_realtime/i, "create publication supabase_realtime;"],
];

const PREINSTALLED: [isUsed: RegExp, extension: string][] = [
  [/\buuid_generate_v\d/i, '"uuid-ossp"'],
  [/\b(gen_random_bytes|gen_salt|crypt|digest|hmac)"?\s*\(/i, "pgcrypto"],
];

const USES_SUPABASE =
  /\b(auth"?\."?(users\b|(uid|jwt|role)"?\s*\()|storage"?\."?(buckets|objects)\b|supabase_realtime\b)/i;
const MAKES_ITS_OWN = /\bcreate\s+schema\s+(if\s+not\s+exists\s+)?"?(auth|storage)\b/i;

/** SQL that makes small stand-ins for the parts of Supabase that a script uses, if it uses any. */
export function supabaseStandIns(script: string): string {
  if (!USES_SUPABASE.test(script) || MAKES_ITS_OWN.test(script)) return "";
  const parts = PARTS.filter(([isUsed]) => isUsed.test(script)).map(([, sql]) => sql);
  const schema = parts.some((sql) => sql.includes("extensions")) ? " schema extensions" : "";
  for (const [isUsed, name] of PREINSTALLED) {
    if (isUsed.test(script)) parts.push(`create extension if not exists ${name}${schema};`);
  }
  return `-- Stand-ins for what Supabase provides.\n${parts.join("\n")}\n\n`;
}
