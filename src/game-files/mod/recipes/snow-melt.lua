-- The second rate is added as it gets warmer, and would swamp the first if it were left alone.
AddComponentPostInit("weather", guarded({ "snow.meltTime" }, function(weather)
    local _, replace_least = find_upvalue(weather.OnUpdate, "MIN_SNOW_MELT_RATE")
    local _, replace_warm = find_upvalue(weather.OnUpdate, "SNOW_MELT_RATE")
    replace_least(1 / VALUES["snow.meltTime"])
    replace_warm(6 / VALUES["snow.meltTime"])
end))
