AddPrefabPostInit("penguin_ice", on_server(guarded({ "ice.slipRate" }, function(ice)
    ice.components.slipperyfeettarget:SetSlipperyRate(function() return VALUES["ice.slipRate"] end)
end)))
