-- Each kind of day has a factor for the phase that it names, and one for the other two.
local function day_factors()
    local kinds = {
        long = { VALUES["clock.favouredFactor"], VALUES["clock.unfavouredFactor"] },
        no = { 0, VALUES["clock.remainingFactor"] },
        only = { 3, 0 },
    }
    for kind, pair in pairs(kinds) do
        local named = VALUES["clock.dayType"]:match("^" .. kind .. "(%a+)$")
        if named then
            local factors = { day = pair[2], dusk = pair[2], night = pair[2] }
            factors[named] = pair[1]
            return factors
        end
    end
    return { day = 1, dusk = 1, night = 1 }
end
replace_default(
    "day",
    { "clock.dayType", "clock.favouredFactor", "clock.unfavouredFactor", "clock.remainingFactor" },
    "ms_setseasonsegmodifier",
    day_factors()
)
