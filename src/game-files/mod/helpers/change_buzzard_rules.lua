local function change_buzzard_rules(id, change)
    local change_safely = guarded({ id }, function(rules)
        if rules.type == "mutatedbuzzard_gestalt" then change(rules) end
    end)
    AddComponentPostInit("migrationmanager", on_server(guarded({ id }, function(manager)
        wrap(manager, "CreateMigrationType", function(original, self, rules, ...)
            change_safely(rules)
            return original(self, rules, ...)
        end)
    end)))
end
