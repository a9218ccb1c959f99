local function prefab_fn(name)
    return GLOBAL.Prefabs[name] and GLOBAL.Prefabs[name].fn
end
