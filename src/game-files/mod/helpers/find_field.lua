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
