-- How the game loads a mod: its environment, strict globals, the hooks and their order.

local loader = { printed = {} }

local hooks = { component = {}, prefab = {}, class = {}, player = {}, sim = {} }

local function adder(kind)
    return function(name, fn)
        assert(type(name) == "string" and type(fn) == "function", "bad hook")
        hooks[kind][name] = hooks[kind][name] or {}
        table.insert(hooks[kind][name], fn)
    end
end

function loader.fire(kind, name, ...)
    for _, fn in ipairs(hooks[kind][name] or {}) do fn(...) end
end

function loader.make_strict(globals, declared)
    return setmetatable(globals, {
        __index = function(_, name)
            if not declared[name] then error("variable '" .. name .. "' is not declared", 2) end
        end,
        __newindex = function(_, name, value)
            if not declared[name] then error("assign to undeclared variable '" .. name .. "'", 2) end
            rawset(globals, name, value)
        end,
    })
end

function loader.read_info(text)
    local info = {}
    setfenv(assert(loadstring(text)), info)()
    return info
end

function loader.run_mod(text, name, GLOBAL)
    local env = {
        pairs = pairs, ipairs = ipairs, type = type, tostring = tostring, math = math, table = table, string = string,
        print = function(line) table.insert(loader.printed, line) end,
        require = GLOBAL.require, TUNING = GLOBAL.TUNING, GLOBAL = GLOBAL, modname = name,
        AddComponentPostInit = adder("component"),
        AddPrefabPostInit = adder("prefab"),
        AddClassPostConstruct = adder("class"),
        AddPlayerPostInit = function(fn) adder("player")("any", fn) end,
        AddSimPostInit = function(fn) adder("sim")("any", fn) end,
    }
    setfenv(assert(loadstring(text, name)), env)()
end

-- Compiles real locals, which only the innermost of three closures uses, as in the game's scripts.
-- Returns the outermost, and a table through which the locals can be read.
function loader.hide(values)
    local declarations, fields = {}, {}
    for name in pairs(values) do
        table.insert(declarations, ("local %s = values.%s"):format(name, name))
        table.insert(fields, ("%s = %s"):format(name, name))
    end
    local root, read = assert(loadstring(([[
        local values = ...
        %s
        local function innermost() return { %s } end
        local decoy = { MIN_NODES = 0, SNOW_THRESH = 0, innermost = innermost }
        local middle
        middle = function(again) return again and middle() or innermost() end
        return function() return decoy and middle() end, innermost
    ]]):format(table.concat(declarations, "\n"), table.concat(fields, ", "))))(values)
    return root, setmetatable({}, { __index = function(_, name) return read()[name] end })
end

return loader
