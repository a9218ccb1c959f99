guarded({ "shock.smallRadius", "shock.mediumFrom", "shock.mediumRadius", "shock.largeFrom" }, function()
    local function size_of(ent, small_radius, medium_from, medium_radius, large_from)
        local function is(tag) return ent:HasTag(tag) or ent:HasTag(tag .. "corpse") end
        local radius = ent.override_combat_fx_radius or ent:GetPhysicsRadius(0)
        local size
        if is("smallcreature") or ent:HasTag("small") then
            radius, size = math.min(radius, small_radius), "tiny"
        elseif radius >= large_from or is("epic") then
            radius, size = math.max(radius, large_from), "large"
        elseif radius >= medium_from or is("largecreature") or ent:HasTag("large") then
            radius, size = math.max(radius, medium_radius), "med"
        else
            radius, size = math.max(radius, small_radius), "small"
        end
        return ent.override_combat_fx_radius or radius, ent.override_combat_fx_size or size
    end
    local function answer(ent, radius, size, ...)
        -- An answer that the game's own figures would not give was chosen by another mod.
        local usual_radius, usual_size = size_of(ent, 0.5, 0.9, 1, 1.5)
        if radius ~= usual_radius or size ~= usual_size then return radius, size, ... end
        radius, size = size_of(ent, VALUES["shock.smallRadius"], VALUES["shock.mediumFrom"], VALUES["shock.mediumRadius"], VALUES["shock.largeFrom"])
        return radius, size, ...
    end
    wrap(GLOBAL, "GetCombatFxSize", function(original, ent, ...) return answer(ent, original(ent, ...)) end)
end)()
