import type { ComponentChildren, JSX } from "preact";

interface TabsProps<Key extends string> {
  /** Each tab has the id `${id}-${key}`, for its panel's aria-labelledby. */
  id: string;
  label: string;
  class: string;
  tabs: { key: Key; label: ComponentChildren }[];
  selected: Key;
  onSelect(key: Key): void;
}

/** A list of tabs, moved through with the arrow keys. The caller draws the panels. */
export function Tabs<Key extends string>(props: TabsProps<Key>): JSX.Element {
  const { id, tabs, selected, onSelect } = props;

  function move(event: KeyboardEvent, index: number): void {
    const moves: Record<string, number> = {
      ArrowLeft: index - 1,
      ArrowRight: (index + 1) % tabs.length,
      Home: 0,
      End: -1,
    };
    const tab = tabs.at(moves[event.key] ?? tabs.length);
    if (!tab) return;
    event.preventDefault();
    onSelect(tab.key);
    document.getElementById(`${id}-${tab.key}`)?.focus();
  }

  return (
    <div role="tablist" aria-label={props.label} class={props.class}>
      {tabs.map(({ key, label }, index) => (
        <button
          type="button"
          role="tab"
          id={`${id}-${key}`}
          aria-selected={key === selected}
          tabIndex={key === selected ? 0 : -1}
          onClick={() => onSelect(key)}
          onKeyDown={(event) => move(event, index)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
