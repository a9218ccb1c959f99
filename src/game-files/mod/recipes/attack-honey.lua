-- An attack's honey has the same arguments as a fast drip, so it is told by who asks for it.
AddPrefabPostInit("world", on_server(guarded({ "queen.attackMinScale", "queen.attackMaxScale", "queen.attackDuration" }, function()
    local queen = prefab_fn("beequeen")
    local spawn_honey, replace_spawn = find_upvalue(queen, "TrySpawnHoney")
    local on_hit, replace_hit = find_upvalue(queen, "OnAttackOther")
    local on_miss, replace_miss = find_upvalue(queen, "OnMissOther")
    local is_attacking = false
    local function finish(...)
        is_attacking = false
        return ...
    end
    local function attacking(original)
        return function(...)
            is_attacking = true
            return finish(original(...))
        end
    end
    replace_hit(attacking(on_hit))
    replace_miss(attacking(on_miss))
    replace_spawn(function(inst, x, z, ...)
        if not is_attacking then return spawn_honey(inst, x, z, ...) end
        return spawn_honey(inst, x, z, VALUES["queen.attackMinScale"], VALUES["queen.attackMaxScale"], VALUES["queen.attackDuration"])
    end)
end)))
