-- Searches a function's upvalues breadth first, so that other mods' wrappers do not hide them.
-- Returns the value and a function that replaces it, or nothing.
local function search_upvalues(root, wanted)
    local queue, seen = { type(root) == "function" and root or nil }, {}
    for _, fn in ipairs(queue) do
        for index = 1, math.huge do
            local name, value = GLOBAL.debug.getupvalue(fn, index)
            if name == nil then break end
            if name == wanted then
                return value, function(new) GLOBAL.debug.setupvalue(fn, index, new) end
            end
            if type(value) == "function" and not seen[value] then
                seen[value] = true
                table.insert(queue, value)
            end
        end
    end
end
