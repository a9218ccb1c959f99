-- A lantern sets its fade up after this hook, so the call is changed rather than the field.
local function set_lantern_argument(method, position, id)
    AddComponentPostInit("camerafade", guarded({ id }, function(fade)
        wrap(fade, method, function(original, self, ...)
            local arguments = { ... }
            if self.inst.prefab == "floatinglantern" then arguments[position] = VALUES[id] end
            return original(self, GLOBAL.unpack(arguments, 1, math.max(position, GLOBAL.select("#", ...))))
        end)
    end))
end
