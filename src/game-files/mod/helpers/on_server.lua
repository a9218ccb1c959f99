local function on_server(change)
    return function(...)
        if GLOBAL.TheWorld and GLOBAL.TheWorld.ismastersim then change(...) end
    end
end
