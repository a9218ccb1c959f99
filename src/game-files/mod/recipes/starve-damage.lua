for _, prefab in ipairs({ "penguin", "mutated_penguin" }) do
    AddPrefabPostInit(prefab, on_server(guarded({ "penguins.starveDamage" }, function(bird)
        local set_rate = find_field(bird, "components.hunger.SetKillRate")
        set_rate(bird.components.hunger, VALUES["penguins.starveDamage"])
    end)))
end
