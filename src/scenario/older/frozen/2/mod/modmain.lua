-- Exported from Rookery.
-- Drop this file on Rookery to open the tuning again. It reads the link on the last line, not the values.

local VALUES = {
    -- Penguins: Birds per flock. The game has 9.
    ["penguins.flockSize"] = 12,
    -- Bee queen: Flying speed. The game has 4.
    ["queen.speed"] = 5,
    -- Electrocution: Longest immunity. The game has 4.
    ["shock.immunityMax"] = 6,
}

-- The ids of the values that this version of the game has no place for.
local skipped = {}

-- Returns a function that cannot fail: it warns once, and the game keeps its own figures.
local function guarded(ids, change)
    return function(...)
        local worked, reason = GLOBAL.pcall(change, ...)
        if worked or skipped[ids[1]] then return end
        for _, id in ipairs(ids) do skipped[id] = true end
        print("[Rookery] Warning: skipped " .. table.concat(ids, ", ") .. ": " .. tostring(reason))
    end
end

local function missing(name)
    GLOBAL.error(name .. " was not found", 0)
end

-- Finds every figure before it writes any, as some are safe only together.
local function set_together(find, root, ids_by_path)
    local ids = {}
    for _, id in pairs(ids_by_path) do
        if VALUES[id] ~= nil then table.insert(ids, id) end
    end
    table.sort(ids)
    guarded(ids, function()
        local writes = {}
        for path, id in pairs(ids_by_path) do
            if VALUES[id] ~= nil then
                local old, replace = find(root, path)
                if type(old) ~= type(VALUES[id]) then missing(path) end
                writes[id] = replace
            end
        end
        for id, replace in pairs(writes) do replace(VALUES[id]) end
    end)()
end

-- Follows a path such as "a.b" or "[1].b". Returns what is there, and a function that replaces it.
local function find_field(root, path)
    local owner, key, value = nil, nil, root
    for step in path:gmatch("[%w_]+") do
        if type(value) ~= "table" then missing(path) end
        owner = value
        key = GLOBAL.tonumber(step) or step
        value = owner[key]
    end
    if value == nil then missing(path) end
    return value, function(new) owner[key] = new end
end

local function set_fields(root, ids_by_path)
    set_together(find_field, root, ids_by_path)
end

local function report()
    local applied = {}
    for id in pairs(VALUES) do
        if not skipped[id] then table.insert(applied, id) end
    end
    table.sort(applied)
    print("[Rookery] " .. modname .. " applied " .. (#applied > 0 and table.concat(applied, ", ") or "nothing"))
end

set_fields(TUNING, { PENGUINS_FLOCK_SIZE = "penguins.flockSize" })
set_fields(TUNING, { BEEQUEEN_SPEED = "queen.speed" })
set_fields(TUNING, { ["ELECTROCUTE_DEFAULT_DELAY.max"] = "shock.immunityMax" })

AddSimPostInit(report)

-- Link: http://127.0.0.1:5173/#s2-A1tghN8CEwvLXKCzDYHKUspz0iqVrEx1lMxNqjKBAWAGDMtik1RTZLsL0yyygaENdQAoFFJS0xJLc0qUagE-5ca81dcd
