-- The game closes half of the gap each second, so the circler's time is scaled.
AddComponentPostInit("mutatedbuzzardcircler", on_server(guarded({ "lunarShadows.followRate" }, function(circler)
    wrap(circler, "OnUpdate", function(original, self, dt, ...)
        local scaled = dt * 2 * VALUES["lunarShadows.followRate"]
        -- Its search for corpses keeps the real pace.
        local function finish(...)
            if self.update_target_pos_cooldown then
                self.update_target_pos_cooldown = self.update_target_pos_cooldown + scaled - dt
            end
            return ...
        end
        return finish(original(self, scaled, ...))
    end)
end)))
