-- The game measures a runner against the usual run speed.
AddComponentPostInit("slipperyfeet", on_server(guarded({ "ice.referenceSpeed" }, function(feet)
    find_field(TUNING, "WILSON_RUN_SPEED")
    wrap(feet, "CalcAccumulatingSpeed", function(original, ...)
        return original(...) * TUNING.WILSON_RUN_SPEED / VALUES["ice.referenceSpeed"]
    end)
end)))
