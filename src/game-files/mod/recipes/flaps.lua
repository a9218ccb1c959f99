-- Both kinds of shadow flap by this function.
AddPrefabPostInit("world", on_server(guarded({ "shadows.flapChance", "shadows.minFlaps", "shadows.maxFlaps" }, function()
    local _, replace = find_upvalue(prefab_fn("circlingbuzzard"), "DoFlap")
    replace(function(shadow)
        if math.random() >= VALUES["shadows.flapChance"] then return end
        shadow.AnimState:PlayAnimation("shadow_flap_loop")
        for _ = 2, math.random(VALUES["shadows.minFlaps"], VALUES["shadows.maxFlaps"]) do
            shadow.AnimState:PushAnimation("shadow_flap_loop")
        end
        shadow.AnimState:PushAnimation("shadow")
    end)
end)))
