/** What messages call each version. */
export const TITLES = {
  "5.1": "Lua 5.1",
  "5.2": "Lua 5.2",
  "5.3": "Lua 5.3",
  "5.4": "Lua 5.4",
  jit: "LuaJIT",
};

export type Version = keyof typeof TITLES;
