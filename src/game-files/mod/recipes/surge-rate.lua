AddComponentPostInit("circler", on_server(guarded({ "shadows.minSurgeRate", "shadows.maxSurgeRate" }, function(circler)
    local _, replace = find_field(circler, "sineMod")
    replace(uniform(VALUES["shadows.minSurgeRate"], VALUES["shadows.maxSurgeRate"]))
end)))
