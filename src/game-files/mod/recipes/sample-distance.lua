AddPlayerPostInit(guarded({ "storms.sampleDistance" }, function(player)
    player.components.areaaware:SetUpdateDist(VALUES["storms.sampleDistance"])
end))
