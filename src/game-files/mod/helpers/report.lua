local function report()
    local applied = {}
    for id in pairs(VALUES) do
        if not skipped[id] then table.insert(applied, id) end
    end
    table.sort(applied)
    print("[Rookery] " .. modname .. " applied " .. (#applied > 0 and table.concat(applied, ", ") or "nothing"))
end
