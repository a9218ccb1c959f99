-- A stand-in for the game: where each figure lives, and the order in which a world is loaded.

local loader, mods, is_server, settings = ...
local hide, fire = loader.hide, loader.fire
local game = { events = {}, locals = {} }
local locals = game.locals

local TUNING = {
    PENGUINS_FLOCK_SIZE = 9, PENGUINS_MAX_COLONIES = 5, PENGUINS_MAX_COLONIES_BUFFER = 1, PENGUINS_SPAWN_INTERVAL = 30,
    PENGUINS_MIN_DIST_FROM_STRUCTURES = 20, SPAWN_MOON_PENGULLS = true, PENGUINS_DEFAULT_NUM_BOULDERS = 7,
    SPAWN_MUTATED_BUZZARDS_GESTALT = true, MUTATEDBUZZARD_MIGRATE_TIME_BASE = 0, MUTATEDBUZZARD_MIGRATE_TIME_VAR = 0,
    RIFT_BIRD_MIGRATE_TIME_NON_NIGHT_FACTOR = 0,
    RIFT_BIRD_MIGRATE_TIME_MOONPHASE_FACTOR = { new = 0, quarter = 0, half = 0, threequarter = 0, full = 0 },
    BEEQUEEN_HONEYTRAIL_SPEED_PENALTY = 0.4, BEEQUEEN_SPEED = 4, BEEQUEEN_DODGE_SPEED = 6,
    SANDSTORM_FULLY_ENTERED_DEPTH = 20, SANDSTORM_FULL_LEVEL = 0.7, MOONSTORM_SPEED_MOD = 0.4,
    MOONSTORM_MOVE_TIME = 4, MOONSTORM_MOVE_MAX = 6, WILSON_RUN_SPEED = 6,
    ELECTROCUTE_DEFAULT_DURATION = 0.8, ELECTROCUTE_SHORT_DURATION = 0.4, ELECTROCUTE_FORK_DELAY = 11 / 30,
    ELECTROCUTE_FORK_TARGETS = 2, ELECTROCUTE_FORK_RANGE = 3, ELECTROCUTE_DEFAULT_DELAY = { min = 2, max = 4 },
    RIFTS_SPAWNDELAY = 2400, RIFT_LUNAR1_STAGEUP_BASE_TIME = 1920, RIFT_LUNAR1_STAGEUP_RANDOM_TIME = 480,
    LUNARHAIL_EVENT_COOLDOWN = 4800, LUNARHAIL_EVENT_TIME = 90,
    BUZZARDSPAWNER_KILL_BUZZARDS_LUNAR_HAIL_BASE = 20, BUZZARDSPAWNER_KILL_BUZZARDS_LUNAR_HAIL_VAR = 15,
    BUZZARD_REGEN_PERIOD = 1440, BUZZARD_SPAWN_PERIOD = 45, BUZZARD_SPAWN_VARIANCE = 15,
    BEEQUEEN_ATTACK_PERIOD = 2, BEEQUEEN_ATTACK_RANGE = 4, BEEQUEEN_HIT_RANGE = 6, BEEQUEEN_AGGRO_DIST = 15,
    BEEQUEEN_DEAGGRO_DIST = 60, BEEQUEEN_CHASE_TO_RANGE = 8, BEEQUEEN_FOCUSTARGET_CD = { 0, 0, 20, 16 },
    BEEQUEEN_HIT_RECOVERY = 1, BEEQUEEN_DODGE_HIT_RECOVERY = 2, BEEQUEEN_RESPAWN_TIME = 9600,
    PENGUIN_STARVE_TIME = 5760, PENGUIN_HEALTH = 150, MUTATED_PENGUIN_HEALTH = 100,
}

local Post = {}
for _, name in ipairs({ "autumn", "winter", "spring", "summer", "day" }) do
    Post[name] = function(choice) game.events[name] = choice end
end
local modules = {
    worldsettings_overrides = { Post = Post },
    ["prefabs/wagboss_util"] = { SupernovaNoArenaRange = 24, SupernovaNoArenaRangeSq = 576 },
}

local GLOBAL = loader.make_strict({
    TUNING = TUNING, Prefabs = {}, ModManager = { mods = mods },
    debug = debug, pcall = pcall, select = select, unpack = unpack, tonumber = tonumber, error = error,
    require = function(name) return modules[name] or error("module '" .. name .. "' not found") end,
    GetCombatFxSize = function(ent)
        local radius = ent:GetPhysicsRadius(0)
        if ent:HasTag("smallcreature") then return math.min(radius, 0.5), "tiny", "high" end
        if radius >= 1.5 or ent:HasTag("epic") then return math.max(radius, 1.5), "large", "high" end
        if radius >= 0.9 or ent:HasTag("largecreaturecorpse") then return math.max(radius, 1), "med", "high" end
        return math.max(radius, 0.5), "small", "high"
    end,
}, { TheWorld = true })
game.GLOBAL = GLOBAL

local function hidden(name, values)
    local root
    root, locals[name] = hide(values)
    return root
end

local function time_counter() return { elapsed = 0, OnUpdate = function(self, dt) self.elapsed = self.elapsed + dt end } end

local circler_locals = hidden("circler", { MAX_DIST_SQ = 900 })
local find_ice = hidden("feet", { SLIPPERY_CHECK_RADIUS = 12 })

local COMPONENTS = {
    penguinspawner = function(world)
        local try = hidden("spawner", {
            _spacing = 60, MIN_SPAWN_DIST = 40, _checktime = 5, LAND_CHECK_RADIUS = 6, WATER_CHECK_RADIUS = 2,
            _maxColonySize = 12, SEARCH_RADIUS = 50, SEARCH_RADIUS2 = 2500,
        })
        world.pendingtasks[{ fn = hide({ _spacing = "another component's" }) }] = true
        if TUNING.PENGUINS_SPAWN_INTERVAL > 0 then world.pendingtasks[{ fn = hide({ TryToSpawnFlock = try }) }] = true end
        return {}
    end,
    migrationmanager = function()
        return {
            OnUpdate = hidden("migration", { UPDATE_TIME_SECONDS = 1 / 3 }),
            CreateMigrationType = function(self, rules) self[rules.type] = rules end,
        }
    end,
    mutatedbuzzardmanager = function(world)
        for _, species in ipairs({ "mutatedbuzzard_gestalt", "crow" }) do
            local rules = { type = species, num_path_nodes = 5, GetMaxGroupPopulation = function() return 10 end }
            world.components.migrationmanager:CreateMigrationType(rules)
        end
        local players = {}
        return {
            OnUpdate = hidden("buzzards", { UPDATE_TIME_SECONDS = 1, MUTATEDBUZZARD_MAX_SHADOWS = 10, UPDATE_DROP_BUZZARD_SECONDS = 3 }),
            TrackPopulationOnPlayer = function(_, player) players[player] = { population_time = 480 } end,
            Debug_GetPlayerData = function() return players end,
        }
    end,
    riftspawner = function()
        return {
            OnLunarRiftMaxSize = function(self)
                local waves = self.inst.components.lunarthrall_plantspawner
                waves.waves_to_release = waves.waves_to_release or 3 + math.random(1, 3)
            end,
        }
    end,
    lunarthrall_plantspawner = function()
        return { LongUpdate = hidden("waves", { PERIODIC_TIME = 960, TIME_UNIT = 240 }) }
    end,
    hunger = function()
        return { rate = 50 / 120, SetKillRate = function(self, rate) self.rate = rate end }
    end,
    moonstormmanager = function()
        return { StartMoonstorm = hidden("storms", { MIN_NODES = 4, MAX_NODES = 10, _nummoonstormpropagationsteps = 3 }) }
    end,
    weather = function()
        return { OnUpdate = hidden("weather", { SNOW_ACCUM_RATE = 1 / 300, MIN_SNOW_MELT_RATE = 1 / 120, SNOW_MELT_RATE = 1 / 20 }) }
    end,
    clock = function()
        local clock = time_counter()
        function clock:LongUpdate(dt) self:OnUpdate(dt) end
        return clock
    end,
    slipperyfeet = function()
        return {
            threshold = 4 * TUNING.WILSON_RUN_SPEED, decay_accel = 2 * TUNING.WILSON_RUN_SPEED,
            GetSlipperyAndNearbyEnts = find_ice,
            CalcAccumulatingSpeed = function() return 1 / TUNING.WILSON_RUN_SPEED end,
        }
    end,
    slipperyfeettarget = function()
        return {
            SetSlipperyRate = function(self, fn) self.rate = fn end,
            SetIsSlipperyAtPoint = function(self, fn) self.is_slippery = fn end,
        }
    end,
    circler = function()
        return { minDist = 8, maxDist = 20, minSpeed = 5, maxSpeed = 7, sineMod = 0.02, minScale = 8, maxScale = 12 }
    end,
    mutatedbuzzardcircler = function()
        local function update(self, dt)
            self.elapsed = dt
            self.update_target_pos_cooldown = self.update_target_pos_cooldown - dt
            return circler_locals()
        end
        return { min_speed = 5, max_speed = 7, update_target_pos_cooldown = 10, OnUpdate = update }
    end,
    locomotor = function() return { walkspeed = 0.75 } end,
    areaaware = function() return { SetUpdateDist = function(self, distance) self.distance = distance end } end,
    spawnfader = time_counter,
    despawnfader = time_counter,
    highlight = function() return { Highlight = function(self, r, g, b) self.colour = { r or 0.2, g or 0.2, b or 0.2 } end } end,
    camerafade = function()
        return {
            SetUp = function(self, range, fadetodist) self.range, self.fadetodist = range, fadetodist end,
            SetLerpToHeight = function(self, height) self.height = height end,
        }
    end,
    colouradder = function() return { PushColour = function(self, key, red) self[key] = red end } end,
    lunarsupernovablocker = function() return { UpdateFlicker = function() end } end,
}

local ON_CLIENTS = {
    weather = true, clock = true, areaaware = true, spawnfader = true, despawnfader = true, highlight = true, camerafade = true,
}

-- Methods are inherited from a class, which a hook must leave alone.
function game.add(inst, ...)
    for _, name in ipairs({ ... }) do
        if is_server or ON_CLIENTS[name] then
            local class = COMPONENTS[name](inst)
            inst.components[name] = setmetatable({ inst = inst }, { __index = class })
            fire("component", name, inst.components[name], inst)
        end
    end
    return inst
end

function game.entity(prefab)
    return { prefab = prefab, components = {}, pendingtasks = {} }
end

local function shadow(component)
    return function(inst)
        game.add(inst, component)
        if not is_server then return end
        inst.flap = { fn = locals.shadow.DoFlap, period = 4 }
        inst.pendingtasks = { [inst.flap] = true, [{ fn = print, period = 1 }] = true }
    end
end

local BUILDERS = {
    penguin = function(inst) game.add(inst, "locomotor", "hunger") end,
    mutated_penguin = function(inst) game.add(inst, "locomotor", "hunger") end,
    penguin_ice = function(inst)
        inst.isfaded = { value = function(self) return self.faded end }
        inst.Transform = { GetWorldPosition = function() return 100, 0, 200 end }
        game.add(inst, "slipperyfeettarget")
    end,
    circlingbuzzard = shadow("circler"),
    circlingbuzzard_lunar = shadow("mutatedbuzzardcircler"),
    floatinglantern = function(inst)
        game.add(inst, "camerafade").components.camerafade:SetUp(10, 5)
        inst.components.camerafade:SetLerpToHeight(4)
    end,
    electrocute_fx = function(inst)
        if is_server then inst.SetFxTarget = function(self, _, duration) self.duration, self.flash = duration, duration end end
    end,
}

function game.spawn(prefab)
    local inst = game.entity(prefab)
    BUILDERS[prefab](inst)
    fire("prefab", prefab, inst)
    return inst
end

-- Her attacks and her fastest drips pass the same arguments to one local function.
local function bee_queen(figures)
    local function TrySpawnHoney(_, _, _, least, most, duration) return { least, most, duration } end
    local function OnAttackOther() return TrySpawnHoney(nil, 0, 0, 1, 1.3, 4) end
    local function OnMissOther() return TrySpawnHoney(nil, 0, 0, 1, 1.3, 4) end
    local function DoHoneyTrail() return figures and TrySpawnHoney(nil, 0, 0, 1, 1.3, 4) end
    return function() return OnAttackOther(), OnMissOther(), DoHoneyTrail() end
end

local function register_prefabs()
    local function level() return { threshold = 0, min_scale = 0, max_scale = 0, duration = 0 } end
    local shadows = hidden("shadow", { MAX_FADE_FRAME = 90, DoFlap = function() end })
    for name, fn in pairs({
        penguin_ice = hidden("ice", { SNOW_THRESH = 0.1, FADE_FRAMES = 26 }),
        circlingbuzzard = shadows,
        circlingbuzzard_lunar = shadows,
        beequeen = bee_queen(hidden("queen", {
            HONEY_PERIOD = 0.2, MAX_HONEY_VARIATIONS = 7, MAX_RECENT_HONEY = 4, HONEY_LEVELS = { level(), level(), level() },
        })),
        floatinglantern = hidden("lantern", {
            CENTER_CAMERA_FADE_MIN_DIST_SQ = 22500, CENTER_CAMERA_FADE_DIST_SQ = 122500, CENTER_CAMERA_MINFADE = 0.1,
        }),
        electrocute_fx = hidden("shock", { DoFork = function(_, _, _, _, _, _, data) return data.numforks or 2 end }),
    }) do
        GLOBAL.Prefabs[name] = { fn = fn }
    end
end

local function build_camera()
    local camera = { headingtarget = 45, targetoffset = {} }
    function camera:SetDefault()
        self.distancetarget, self.mindist, self.maxdist = 30, 15, 50
        self.mindistpitch, self.maxdistpitch, self.fov, self.targetoffset.y = 30, 60, 35, 1.5
    end
    camera:SetDefault()
    fire("class", "cameras/followcamera", camera)
    return camera
end

local function build_world()
    local world = game.entity("world")
    world.ismastersim = is_server
    function world:HasTag(tag) return self[tag] end
    function world:PushEvent(name, data)
        if is_server then game.events[data.season or name] = data.length or data end
    end
    GLOBAL.TheWorld = world
    game.add(world, "penguinspawner", "migrationmanager", "mutatedbuzzardmanager", "moonstormmanager")
    game.add(world, "riftspawner", "lunarthrall_plantspawner")
    fire("prefab", "world", world)
    return world
end

for _, mod in ipairs(mods) do mod.modinfo = loader.read_info(mod.info) end
for _, mod in ipairs(mods) do loader.run_mod(mod.main, mod.modname, GLOBAL) end
game.camera = build_camera()
register_prefabs()
game.world = build_world()
game.net = game.add(game.entity("net"), "clock", "weather")
for name in pairs(Post) do Post[name](settings[name] or "default") end
-- Saved entities come before the last hook, and take the prefabs' locals as they are then.
game.saved_threshold = locals.ice.SNOW_THRESH
fire("sim", "any")
game.brain = { OnStart = hidden("brain", { DODGE_DELAY = 5, MAX_DODGE_TIME = 3, FLEE_DELAY = 15 }) }
if is_server then fire("class", "brains/beequeenbrain", game.brain) end
game.player = game.add(game.entity("wilson"), "slipperyfeet", "areaaware")
fire("player", "any", game.player)

return game
