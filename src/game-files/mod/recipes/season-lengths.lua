for season, id in pairs({
    autumn = "seasons.autumnLength",
    winter = "seasons.winterLength",
    spring = "seasons.springLength",
    summer = "seasons.summerLength",
}) do
    if VALUES[id] then replace_default(season, { id }, "ms_setseasonlength", { season = season, length = VALUES[id] }) end
end
