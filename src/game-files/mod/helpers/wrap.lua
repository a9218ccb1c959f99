-- The wrapper gets the original, then its arguments. It is stored on the instance, so wrappers do not pile up.
local function wrap(owner, name, wrapper)
    local original = owner[name]
    if type(original) ~= "function" then missing(name) end
    owner[name] = function(...) return wrapper(original, ...) end
end
