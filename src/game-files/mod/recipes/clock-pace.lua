-- The clock's time is scaled. TUNING.SEG_TIME stays, as a save made at another length can crash on loading.
AddComponentPostInit("clock", guarded({ "clock.segmentLength" }, function(clock)
    -- Both methods call OnUpdate again, with time that is already scaled.
    local inside = false
    local function leave(...)
        inside = false
        return ...
    end
    local function scaled(original, self, dt, ...)
        if inside then return original(self, dt, ...) end
        inside = true
        return leave(original(self, dt * 30 / VALUES["clock.segmentLength"], ...))
    end
    wrap(clock, "OnUpdate", scaled)
    wrap(clock, "LongUpdate", scaled)
end))
