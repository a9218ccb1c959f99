local function run_after(owner, name, change)
    wrap(owner, name, function(original, ...)
        local arguments = { n = GLOBAL.select("#", ...), ... }
        local function finish(...)
            change(GLOBAL.unpack(arguments, 1, arguments.n))
            return ...
        end
        return finish(original(...))
    end)
end
