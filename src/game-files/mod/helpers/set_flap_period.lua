local function set_flap_period(prefab, ids, least, most)
    AddPrefabPostInit(prefab, on_server(guarded(ids, function(shadow)
        local flap = find_upvalue(prefab_fn(prefab), "DoFlap")
        for task in pairs(shadow.pendingtasks or {}) do
            if task.fn == flap then
                task.period = uniform(least, most)
                return
            end
        end
        missing("the task that runs DoFlap")
    end)))
end
