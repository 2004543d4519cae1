import { url } from "../ui/url.ts";

export interface Hit {
  href: string;
  title: string;
  excerpt: { text: string; marked: boolean }[];
}

interface Section {
  url: string;
  title: string;
  excerpt: string;
  locations: number[];
}

interface Page {
  meta: { title: string };
  sub_results: Section[];
}

/** The part of Pagefind's browser library that is used. It is written by the build. */
interface Pagefind {
  options(options: object): Promise<void>;
  init(): Promise<void>;
  search(query: string): Promise<{ results: { data(): Promise<Page> }[] }>;
}

const PAGES = 10;
const SECTIONS_PER_PAGE = 2;

let loading: Promise<Pagefind> | undefined;
let failures = 0;

export function loadIndex(): Promise<Pagefind> {
  return (loading ??= start().catch(forget));
}

async function start(): Promise<Pagefind> {
  // A browser remembers that an import failed, so each new try needs a new address.
  const script = url(`pagefind/pagefind.js${failures > 0 ? `?try=${failures}` : ""}`);
  const pagefind = (await import(/* @vite-ignore */ script)) as Pagefind;
  await pagefind.options({ basePath: url("pagefind/"), baseUrl: url(), excerptLength: 22 });
  await pagefind.init();
  return pagefind;
}

function forget(error: unknown): never {
  loading = undefined;
  failures += 1;
  throw error;
}

/** The best sections of the best pages. The query in a heading counts most, then as a phrase. */
export async function find(query: string): Promise<Hit[]> {
  const pagefind = await loadIndex();
  const pages = await pagefind
    .search(query)
    .then(({ results }) => Promise.all(results.slice(0, PAGES).map((it) => it.data())))
    .catch(forget);
  if (pages.length === 0) await requireIndex();
  const wanted = query.toLowerCase();
  const fit = ({ title, excerpt }: Section): number =>
    Number(title.toLowerCase() === wanted) +
    Number(title.toLowerCase().includes(wanted)) +
    Number(
      excerpt
        .replace(/<\/?mark>/g, "")
        .toLowerCase()
        .includes(wanted),
    ) /
      2;
  return pages
    .flatMap(({ meta, sub_results }) =>
      sub_results
        .toSorted((a, b) => fit(b) - fit(a) || b.locations.length - a.locations.length)
        .slice(0, SECTIONS_PER_PAGE)
        .map((section) => ({ section, page: meta.title })),
    )
    .sort((a, b) => fit(b.section) - fit(a.section))
    .map(({ section, page }) => hit(section, page));
}

/** Pagefind takes a part of the index that it could not fetch for one with no matches. */
async function requireIndex(): Promise<void> {
  const chunks = (await (await download("chunks.json")).json()) as string[];
  await Promise.all(chunks.map(async (name) => (await download(`index/${name}`)).blob()));
}

async function download(path: string): Promise<Response> {
  const response = await fetch(url(`pagefind/${path}`));
  if (!response.ok) throw new Error(`${response.url} answered ${response.status}.`);
  return response;
}

function hit({ url: href, title, excerpt }: Section, page: string): Hit {
  // The parsed document is inert, and only its text is kept.
  const { body } = new DOMParser().parseFromString(excerpt, "text/html");
  return {
    href,
    title: title === page ? page : `${page} › ${title}`,
    excerpt: [...body.childNodes].map((node) => ({
      text: node.textContent ?? "",
      marked: node.nodeName === "MARK",
    })),
  };
}
