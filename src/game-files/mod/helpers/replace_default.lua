-- Stands in for a world setting's "default", which the game applies at every load. Any other choice wins.
local function replace_default(setting, ids, event, data)
    guarded(ids, function()
        wrap(require("worldsettings_overrides").Post, setting, function(original, choice, ...)
            if choice ~= "default" then return original(choice, ...) end
            GLOBAL.TheWorld:PushEvent(event, data)
        end)
    end)()
end
