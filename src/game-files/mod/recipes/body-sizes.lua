guarded({ "shock.smallRadius", "shock.mediumFrom", "shock.mediumRadius", "shock.largeFrom" }, function()
    local function size_of(ent)
        local function is(tag) return ent:HasTag(tag) or ent:HasTag(tag .. "corpse") end
        local radius = ent.override_combat_fx_radius or ent:GetPhysicsRadius(0)
        if is("smallcreature") or ent:HasTag("small") then
            return math.min(radius, VALUES["shock.smallRadius"]), "tiny"
        elseif radius >= VALUES["shock.largeFrom"] or is("epic") then
            return math.max(radius, VALUES["shock.largeFrom"]), "large"
        elseif radius >= VALUES["shock.mediumFrom"] or is("largecreature") or ent:HasTag("large") then
            return math.max(radius, VALUES["shock.mediumRadius"]), "med"
        end
        return math.max(radius, VALUES["shock.smallRadius"]), "small"
    end
    wrap(GLOBAL, "GetCombatFxSize", function(original, ent, ...)
        local _, _, height = original(ent, ...)
        local radius, size = size_of(ent)
        return ent.override_combat_fx_radius or radius, ent.override_combat_fx_size or size, height
    end)
end)()
