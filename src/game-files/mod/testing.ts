import { readdirSync, readFileSync } from 'node:fs';
import { luaLiteral } from '../lua-writer.ts';
import { Lua } from 'wasmoon-lua5.1';

const lua = await Lua.create();
const standIn = (name) => readFileSync(new URL(`stand-in/${name}.lua`, import.meta.url), 'utf8');
const chunk = (text) => `assert(loadstring(${luaLiteral(text)}))`;

/** Runs Lua 5.1 that returns a flat table. */
export function runLua(code) {
  const text = lua.doStringSync(`
    local lines = {}
    for key, value in pairs(${chunk(code)}()) do
      local shown = type(value) == "number" and ("%.17g"):format(value) or tostring(value)
      table.insert(lines, table.concat({ key, type(value), (shown:gsub(".", function(c) return ("%%%02x"):format(c:byte()) end)) }, "\\t"))
    end
    return table.concat(lines, "\\n")`);
  const read = { number: Number, boolean: (shown) => shown === 'true', string: String };
  const rows = text
    .split('\n')
    .filter(Boolean)
    .map((line) => line.split('\t'));
  return Object.fromEntries(rows.map(([key, type, shown]) => [key, read[type](decodeURIComponent(shown))]));
}

/** Loads mods, given by their folders, into the stand-in behind another mod. Gives every figure and what was printed. */
export function playMods(mods, { isServer = true, settings = '{}', update = (scripts) => scripts } = {}) {
  const entries = Object.entries({ other: { 'modmain.lua': standIn('other-mod') }, ...mods }).map(
    ([folder, files]) =>
      `{ modname = "${folder}", main = ${luaLiteral(files['modmain.lua'])}, info = ${luaLiteral(files['modinfo.lua'] ?? '')} }`,
  );
  const { printed, ...figures } = runLua(`
    local loader = ${chunk(standIn('loader'))}()
    local mods = { ${entries.join(', ')} }
    local game = ${chunk(update(standIn('game')))}(loader, mods, ${isServer}, ${settings})
    local found = ${chunk(update(standIn('probes')))}(game)
    found.printed = table.concat(loader.printed, "\\n")
    return found`);
  return { figures, printed: printed.split('\n') };
}

export function playMod(modmain, options?) {
  return playMods({ 'rookery-test': { 'modmain.lua': modmain } }, options);
}

/** A mod as an older release exported it. */
export function frozenMod(format) {
  const folder = new URL(`../../scenario/older/frozen/${format}/mod/`, import.meta.url);
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(new URL(name, folder), 'utf8')]));
}
