-- Ice is slippery inside both its box and an ellipse as wide and deep as the box.
AddPrefabPostInit("penguin_ice", on_server(guarded({ "ice.west", "ice.east", "ice.north", "ice.south" }, function(inst)
    local west, east = VALUES["ice.west"], VALUES["ice.east"]
    local north, south = VALUES["ice.north"], VALUES["ice.south"]
    if inst.isfaded == nil then missing("isfaded") end
    inst.components.slipperyfeettarget:SetIsSlipperyAtPoint(function(ice, x, _, z)
        if ice.isfaded:value() then return false end
        local ice_x, _, ice_z = ice.Transform:GetWorldPosition()
        local dx, dz = x - ice_x, z - ice_z
        local in_box = dx >= -west and dx <= east and dz >= -north and dz <= south
        return in_box and (2 * dx / (west + east)) ^ 2 + (2 * dz / (north + south)) ^ 2 <= 1
    end)
end)))
