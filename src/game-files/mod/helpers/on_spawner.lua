-- No method of the penguin spawner leads to its figures, but one of the world's tasks does.
local function on_spawner(change)
    return on_server(function(_, world)
        local root
        for task in pairs(world.pendingtasks or {}) do
            root = root or search_upvalues(task.fn, "TryToSpawnFlock")
        end
        -- With penguins switched off there is no task, and nothing to change.
        if root or TUNING.PENGUINS_SPAWN_INTERVAL ~= 0 then change(root) end
    end)
end
