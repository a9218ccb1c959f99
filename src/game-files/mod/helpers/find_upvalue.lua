-- The path is an upvalue's name, or leads on into the table that it holds.
local function find_upvalue(root, path)
    local name, rest = path:match("^([%w_]+)(.*)$")
    local value, replace = search_upvalues(root, name)
    if not replace then missing(name) end
    if rest ~= "" then return find_field({ [name] = value }, path) end
    return value, replace
end
