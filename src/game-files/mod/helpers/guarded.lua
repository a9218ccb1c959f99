-- Returns a function that cannot fail: it warns once, and the game keeps its own figures.
local function guarded(ids, change)
    return function(...)
        local worked, reason = GLOBAL.pcall(change, ...)
        if worked or skipped[ids[1]] then return end
        for _, id in ipairs(ids) do skipped[id] = true end
        print("[Rookery] Warning: skipped " .. table.concat(ids, ", ") .. ": " .. tostring(reason))
    end
end
