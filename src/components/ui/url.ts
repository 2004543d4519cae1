/** The address of a path within the site, such as "lessons/invoices/", under any base path. */
export function url(path = ""): string {
  return `${import.meta.env.BASE_URL.replace(/\/$/, "")}/${path.replace(/^\//, "")}`;
}
