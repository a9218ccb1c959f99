AddComponentPostInit("mutatedbuzzardmanager", on_server(guarded({ "migration.followDays" }, function(manager)
    run_after(manager, "TrackPopulationOnPlayer", guarded({ "migration.followDays" }, function(self, player)
        self:Debug_GetPlayerData()[player].population_time = VALUES["migration.followDays"]
    end))
end)))
