local FLICKER_IDS = { "supernova.flickerBase", "supernova.flickerRange" }
AddComponentPostInit("lunarsupernovablocker", on_server(guarded(FLICKER_IDS, function(blocker)
    run_after(blocker, "UpdateFlicker", guarded(FLICKER_IDS, function(self)
        if self.flickerdelay then return end
        local draw = math.random()
        local eased = draw < 0.5 and 2 * draw ^ 2 or 1 - 2 * (1 - draw) ^ 2
        local white = VALUES["supernova.flickerBase"] + VALUES["supernova.flickerRange"] * eased
        self.inst.components.colouradder:PushColour("lunarsupernovablocker", white, white, white, 0)
    end))
end)))
