change_buzzard_rules("migration.pathLength", function(rules)
    rules.num_path_nodes = VALUES["migration.pathLength"]
end)
