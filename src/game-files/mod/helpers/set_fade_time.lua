-- A fader takes one second of the time that it is given.
local function set_fade_time(component, id)
    AddComponentPostInit(component, guarded({ id }, function(fader)
        wrap(fader, "OnUpdate", function(original, self, dt, ...)
            return original(self, dt / VALUES[id], ...)
        end)
    end))
end
