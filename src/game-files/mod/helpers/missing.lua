local function missing(name)
    GLOBAL.error(name .. " was not found", 0)
end
