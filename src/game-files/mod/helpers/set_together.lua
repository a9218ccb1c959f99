-- Finds every figure before it writes any, as some are safe only together.
local function set_together(find, root, ids_by_path)
    local ids = {}
    for _, id in pairs(ids_by_path) do
        if VALUES[id] ~= nil then table.insert(ids, id) end
    end
    table.sort(ids)
    guarded(ids, function()
        local writes = {}
        for path, id in pairs(ids_by_path) do
            if VALUES[id] ~= nil then
                local old, replace = find(root, path)
                if type(old) ~= type(VALUES[id]) then missing(path) end
                writes[id] = replace
            end
        end
        for id, replace in pairs(writes) do replace(VALUES[id]) end
    end)()
end
