-- Two mods from Rookery would spoil each other's figures, so the one whose folder sorts first runs alone.
-- Those from before the mark "rookery" cannot stand down, and so always win.
local function find_rival()
    for _, other in ipairs(GLOBAL.ModManager.mods) do
        local info = other.modinfo or {}
        local comes_first = info.rookery and other.modname < modname
        local cannot_yield = not info.rookery and info.author == "Rookery"
        if other.modname ~= modname and (comes_first or cannot_yield) then return other.modname end
    end
end

local has_list, rival = GLOBAL.pcall(find_rival)
if has_list and rival then
    print("[Rookery] Warning: " .. modname .. " stands down and changes nothing, as " .. rival .. " is from Rookery too. Export one mod with both tunings.")
    return
end
