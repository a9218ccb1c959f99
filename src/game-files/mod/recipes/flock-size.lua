change_buzzard_rules("migration.flockSize", function(rules)
    local _, replace = find_field(rules, "GetMaxGroupPopulation")
    replace(function() return VALUES["migration.flockSize"] end)
end)
