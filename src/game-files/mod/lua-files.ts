function byName(files: Record<string, string>): ReadonlyMap<string, string> {
  const nameOf = (path: string): string => path.replace(/^.*\/|\.lua$/g, '');
  return new Map(Object.entries(files).map(([path, text]) => [nameOf(path), text.trimEnd()]));
}

/** Each declares the local that it is named after. */
const HELPERS = byName(import.meta.glob<string>('./helpers/*.lua', { query: '?raw', import: 'default', eager: true }));
const RECIPES = byName(import.meta.glob<string>('./recipes/*.lua', { query: '?raw', import: 'default', eager: true }));

export function recipeText(file: string): string {
  const text = RECIPES.get(file);
  if (!text) throw new Error(`There is no recipe ${file}.lua.`);
  return text;
}

/** The helpers that some Lua needs, each after those that it needs itself. */
export function helpersFor(lua: string, seen = new Set<string>()): string[] {
  const names = lua.replace(/--.*|"[^"\n]*"/g, '').match(/\w+/g) ?? [];
  return names.flatMap((name) => {
    const helper = HELPERS.get(name);
    if (!helper || seen.has(name)) return [];
    seen.add(name);
    return [...helpersFor(helper, seen), helper];
  });
}
