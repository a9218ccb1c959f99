-- The game draws its own number of waves only if none is set when the rift is fully grown.
AddComponentPostInit("riftspawner", on_server(guarded({ "rifts.minWaves", "rifts.maxWaves" }, function(rifts)
    wrap(rifts, "OnLunarRiftMaxSize", function(original, self, ...)
        local waves = self.inst.components.lunarthrall_plantspawner
        if waves and waves.waves_to_release == nil then
            waves.waves_to_release = math.random(VALUES["rifts.minWaves"], VALUES["rifts.maxWaves"])
        end
        return original(self, ...)
    end)
end)))
