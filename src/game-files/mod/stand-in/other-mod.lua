-- Another mod, loaded first, that wraps every function from which a search starts.

local function wrap_twice(owner, name)
    for _ = 1, 2 do
        local old = owner[name]
        if old then owner[name] = function(...) return old(...) end end
    end
end

for component, method in pairs({
    slipperyfeet = "GetSlipperyAndNearbyEnts",
    migrationmanager = "OnUpdate",
    mutatedbuzzardmanager = "OnUpdate",
    mutatedbuzzardcircler = "OnUpdate",
    moonstormmanager = "StartMoonstorm",
    weather = "OnUpdate",
}) do
    AddComponentPostInit(component, function(self) wrap_twice(self, method) end)
end

AddComponentPostInit("penguinspawner", function(_, world)
    for task in pairs(world.pendingtasks) do wrap_twice(task, "fn") end
end)

AddPrefabPostInit("world", function()
    for _, prefab in pairs(GLOBAL.Prefabs) do wrap_twice(prefab, "fn") end
end)
