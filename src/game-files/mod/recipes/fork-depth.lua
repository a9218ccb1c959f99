AddPrefabPostInit("world", on_server(guarded({ "shock.forkGenerations" }, function()
    local original, replace = find_upvalue(prefab_fn("electrocute_fx"), "DoFork")
    replace(function(inst, target, x, y, z, r, data, ...)
        if type(data) == "table" and data.numforks == nil then data.numforks = VALUES["shock.forkGenerations"] end
        return original(inst, target, x, y, z, r, data, ...)
    end)
end)))
