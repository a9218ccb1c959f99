-- Reads every figure back out of a loaded game, in Rookery's units. Clients have only some of them.

local game = ...
local TUNING, locals, found = game.GLOBAL.TUNING, game.locals, {}

local function keep(values)
    for id, value in pairs(values) do found[id] = value end
end

local function component(name)
    return game.add(game.entity("thing"), name).components[name]
end

local function seconds_per_second(counter, method)
    counter[method](counter, 1)
    return counter.elapsed
end

-- Runs something with every random draw at one point of its range.
local function drawing(share, run)
    local random = math.random
    math.random = function(least, most) return least and least + (most - least) * math.floor(share + 0.5) or share end
    local result = run()
    math.random = random
    return result
end

-- Where something stops being true, between a point at which it is and one at which it is not.
local function edge(holds, inside, outside)
    for _ = 1, 50 do
        local middle = (inside + outside) / 2
        if holds(middle) then inside = middle else outside = middle end
    end
    return inside
end

local highlight, lantern, camera = component("highlight"), game.spawn("floatinglantern").components.camerafade, game.camera
highlight:Highlight()
camera:SetDefault()
keep({
    ["honey.speedPenalty"] = TUNING.BEEQUEEN_HONEYTRAIL_SPEED_PENALTY,
    ["storms.slowingLevel"] = TUNING.SANDSTORM_FULL_LEVEL,
    ["players.runSpeed"] = TUNING.WILSON_RUN_SPEED,
    ["hail.cooldown"] = TUNING.LUNARHAIL_EVENT_COOLDOWN / 480, ["hail.duration"] = TUNING.LUNARHAIL_EVENT_TIME,
    ["ice.fadeFrames"] = locals.ice.FADE_FRAMES,
    ["shadows.fadeFrames"] = locals.shadow.MAX_FADE_FRAME,
    ["storms.sampleDistance"] = game.player.components.areaaware.distance,
    ["fades.spawnTime"] = 1 / seconds_per_second(component("spawnfader"), "OnUpdate"),
    ["fades.despawnTime"] = 1 / seconds_per_second(component("despawnfader"), "OnUpdate"),
    ["clock.segmentLength"] = 30 / seconds_per_second(game.net.components.clock, "LongUpdate"),
    ["snow.buildTime"] = 1 / locals.weather.SNOW_ACCUM_RATE,
    ["snow.meltTime"] = (1 / locals.weather.MIN_SNOW_MELT_RATE + 6 / locals.weather.SNOW_MELT_RATE) / 2,
    ["highlight.strength"] = highlight.colour[3],
    ["lanterns.centreRadius"] = math.sqrt(locals.lantern.CENTER_CAMERA_FADE_MIN_DIST_SQ),
    ["lanterns.centreBand"] = math.sqrt(locals.lantern.CENTER_CAMERA_FADE_DIST_SQ),
    ["lanterns.centreAlpha"] = locals.lantern.CENTER_CAMERA_MINFADE,
    ["lanterns.range"] = lantern.range,
    ["lanterns.fadeToDist"] = lantern.fadetodist,
    ["lanterns.lerpHeight"] = lantern.height,
    ["camera.distance"] = camera.distancetarget,
    ["camera.nearest"] = camera.mindist,
    ["camera.furthest"] = camera.maxdist,
    ["camera.nearPitch"] = camera.mindistpitch,
    ["camera.farPitch"] = camera.maxdistpitch,
    ["camera.heading"] = camera.headingtarget,
    ["camera.aimHeight"] = camera.targetoffset.y,
    ["camera.fieldOfView"] = camera.fov,
})
if not game.world.ismastersim then return found end

keep({
    ["penguins.flockSize"] = TUNING.PENGUINS_FLOCK_SIZE,
    ["penguins.maxColonies"] = TUNING.PENGUINS_MAX_COLONIES,
    ["penguins.maxColoniesBuffer"] = TUNING.PENGUINS_MAX_COLONIES_BUFFER,
    ["penguins.spawnInterval"] = TUNING.PENGUINS_SPAWN_INTERVAL,
    ["penguins.structureDistance"] = TUNING.PENGUINS_MIN_DIST_FROM_STRUCTURES,
    ["penguins.mutatedColonies"] = TUNING.SPAWN_MOON_PENGULLS,
    ["rookery.boulders"] = TUNING.PENGUINS_DEFAULT_NUM_BOULDERS,
    ["migration.enabled"] = TUNING.SPAWN_MUTATED_BUZZARDS_GESTALT,
    ["migration.timeBase"] = TUNING.MUTATEDBUZZARD_MIGRATE_TIME_BASE,
    ["migration.timeVariance"] = TUNING.MUTATEDBUZZARD_MIGRATE_TIME_VAR,
    ["migration.nonNightFactor"] = TUNING.RIFT_BIRD_MIGRATE_TIME_NON_NIGHT_FACTOR,
    ["queen.speed"] = TUNING.BEEQUEEN_SPEED,
    ["storms.fullDepth"] = TUNING.SANDSTORM_FULLY_ENTERED_DEPTH,
    ["storms.speedFactor"] = TUNING.MOONSTORM_SPEED_MOD,
    ["storms.moveAge"] = TUNING.MOONSTORM_MOVE_TIME,
    ["storms.moveAgeMax"] = TUNING.MOONSTORM_MOVE_MAX,
    ["shock.duration"] = TUNING.ELECTROCUTE_DEFAULT_DURATION,
    ["shock.shortDuration"] = TUNING.ELECTROCUTE_SHORT_DURATION,
    ["shock.forkDelay"] = TUNING.ELECTROCUTE_FORK_DELAY,
    ["shock.forkTargets"] = TUNING.ELECTROCUTE_FORK_TARGETS,
    ["shock.forkRange"] = TUNING.ELECTROCUTE_FORK_RANGE,
    ["shock.immunityMin"] = TUNING.ELECTROCUTE_DEFAULT_DELAY.min,
    ["shock.immunityMax"] = TUNING.ELECTROCUTE_DEFAULT_DELAY.max,
    ["queen.dashFactor"] = TUNING.BEEQUEEN_DODGE_SPEED / TUNING.BEEQUEEN_SPEED,
})
for phase, factor in pairs(TUNING.RIFT_BIRD_MIGRATE_TIME_MOONPHASE_FACTOR) do found["migration." .. phase .. "Factor"] = factor end
for _, season in ipairs({ "autumn", "winter", "spring", "summer" }) do found["seasons." .. season .. "Length"] = game.events[season] end
for index, pace in ipairs({ "still", "moving", "fast" }) do
    for key, name in pairs({ threshold = "Beats", min_scale = "MinScale", max_scale = "MaxScale", duration = "Duration" }) do
        found["queen." .. pace .. name] = locals.queen.HONEY_LEVELS[index][key]
    end
end

local feet, manager = game.player.components.slipperyfeet, game.world.components.mutatedbuzzardmanager
local flocks = game.world.components.migrationmanager
local circler = game.spawn("circlingbuzzard").components.circler
local lunar = game.spawn("circlingbuzzard_lunar").components.mutatedbuzzardcircler
local util = game.GLOBAL.require("prefabs/wagboss_util")
manager:TrackPopulationOnPlayer(game.player)
assert(flocks.crow.num_path_nodes == 5 and flocks.crow.GetMaxGroupPopulation() == 10, "another species was changed")
keep({
    ["penguins.colonySpacing"] = locals.spawner._spacing,
    ["penguins.landingSpacing"] = locals.spawner.MIN_SPAWN_DIST,
    ["penguins.tryPeriod"] = locals.spawner._checktime,
    ["rookery.waterRadius"] = locals.spawner.LAND_CHECK_RADIUS,
    ["rookery.shoreRadius"] = locals.spawner.WATER_CHECK_RADIUS,
    ["rookery.capacity"] = locals.spawner._maxColonySize,
    ["rookery.firstRadius"] = locals.spawner.SEARCH_RADIUS,
    ["ice.searchRadius"] = locals.feet.SLIPPERY_CHECK_RADIUS,
    ["migration.updatePeriod"] = locals.migration.UPDATE_TIME_SECONDS,
    ["migration.attractPeriod"] = locals.buzzards.UPDATE_TIME_SECONDS,
    ["migration.shadowsPerPlayer"] = locals.buzzards.MUTATEDBUZZARD_MAX_SHADOWS,
    ["queen.beat"] = locals.queen.HONEY_PERIOD,
    ["queen.shapes"] = locals.queen.MAX_HONEY_VARIATIONS,
    ["queen.shapeMemory"] = locals.queen.MAX_RECENT_HONEY,
    ["storms.minRooms"] = locals.storms.MIN_NODES,
    ["storms.maxRooms"] = locals.storms.MAX_NODES,
    ["storms.spread"] = locals.storms._nummoonstormpropagationsteps,
    ["rookery.reuseDistance"] = math.sqrt(locals.spawner.SEARCH_RADIUS2 + 60),
    ["rookery.roomNeeded"] = 0.8 - (locals.spawner._maxColonySize - 12) / TUNING.PENGUINS_FLOCK_SIZE,
    ["penguins.walkSpeed"] = (game.spawn("penguin").components.locomotor.walkspeed
        + game.spawn("mutated_penguin").components.locomotor.walkspeed) / 2,
    ["ice.snowThreshold"] = game.saved_threshold,
    ["ice.referenceSpeed"] = 1 / feet:CalcAccumulatingSpeed(),
    ["ice.slipAt"] = feet.threshold,
    ["ice.recovery"] = feet.decay_accel,
    ["migration.flockSize"] = flocks.mutatedbuzzard_gestalt.GetMaxGroupPopulation(),
    ["migration.pathLength"] = flocks.mutatedbuzzard_gestalt.num_path_nodes,
    ["migration.followDays"] = manager:Debug_GetPlayerData()[game.player].population_time / 16 / found["clock.segmentLength"],
    ["shadows.minRadius"] = circler.minDist,
    ["shadows.maxRadius"] = circler.maxDist,
    ["shadows.slowest"] = circler.minSpeed / 100,
    ["shadows.fastest"] = circler.maxSpeed / 100,
    ["shadows.slowScale"] = circler.maxScale / 10,
    ["shadows.fastScale"] = circler.minScale / 10,
    ["lunarShadows.minSpeed"] = lunar.min_speed,
    ["lunarShadows.maxSpeed"] = lunar.max_speed,
    ["lunarShadows.catchUpDistance"] = math.sqrt(locals.circler.MAX_DIST_SQ + 100),
    ["lunarShadows.followRate"] = seconds_per_second(lunar, "OnUpdate") / 2,
    ["shock.forkGenerations"] = locals.shock.DoFork(nil, nil, 0, 0, 0, 1, {}),
    ["supernova.reach"] = (util.SupernovaNoArenaRange + math.sqrt(util.SupernovaNoArenaRangeSq)) / 2,
})
assert(math.abs(lunar.update_target_pos_cooldown - 9) < 1e-9, "the search for corpses lost its pace")

keep({
    ["rifts.spawnDelay"] = TUNING.RIFTS_SPAWNDELAY / 480,
    ["rifts.stageTime"] = TUNING.RIFT_LUNAR1_STAGEUP_BASE_TIME / 480,
    ["rifts.stageVariance"] = TUNING.RIFT_LUNAR1_STAGEUP_RANDOM_TIME / 480,
    ["rifts.wavePeriod"] = locals.waves.PERIODIC_TIME / 480,
    ["rifts.waveDelay"] = locals.waves.TIME_UNIT,
    ["rifts.deathPeriod"] = locals.buzzards.UPDATE_DROP_BUZZARD_SECONDS,
    ["hail.killLevel"] = TUNING.BUZZARDSPAWNER_KILL_BUZZARDS_LUNAR_HAIL_BASE,
    ["hail.killVariance"] = TUNING.BUZZARDSPAWNER_KILL_BUZZARDS_LUNAR_HAIL_VAR,
    ["shadows.refillTime"] = TUNING.BUZZARD_REGEN_PERIOD / 480,
    ["shadows.spawnPeriod"] = TUNING.BUZZARD_SPAWN_PERIOD,
    ["shadows.spawnVariance"] = TUNING.BUZZARD_SPAWN_VARIANCE,
    ["queen.attackPeriod"] = TUNING.BEEQUEEN_ATTACK_PERIOD,
    ["queen.attackRange"] = TUNING.BEEQUEEN_ATTACK_RANGE,
    ["queen.hitRange"] = TUNING.BEEQUEEN_HIT_RANGE,
    ["queen.aggroDistance"] = TUNING.BEEQUEEN_AGGRO_DIST,
    ["queen.leashDistance"] = TUNING.BEEQUEEN_DEAGGRO_DIST,
    ["queen.chaseRange"] = TUNING.BEEQUEEN_CHASE_TO_RANGE,
    ["queen.phase3Orders"] = TUNING.BEEQUEEN_FOCUSTARGET_CD[3],
    ["queen.phase4Orders"] = TUNING.BEEQUEEN_FOCUSTARGET_CD[4],
    ["queen.hitRecovery"] = TUNING.BEEQUEEN_HIT_RECOVERY,
    ["queen.dodgeHitRecovery"] = TUNING.BEEQUEEN_DODGE_HIT_RECOVERY,
    ["queen.respawnTime"] = TUNING.BEEQUEEN_RESPAWN_TIME / 480,
    ["queen.dodgeDelay"] = locals.brain.DODGE_DELAY,
    ["queen.dodgeTime"] = locals.brain.MAX_DODGE_TIME,
    ["queen.fleeDelay"] = locals.brain.FLEE_DELAY,
    ["penguins.starveTime"] = TUNING.PENGUIN_STARVE_TIME / 480,
    ["penguins.health"] = TUNING.PENGUIN_HEALTH,
    ["penguins.mutatedHealth"] = TUNING.MUTATED_PENGUIN_HEALTH,
    ["penguins.starveDamage"] = (game.spawn("penguin").components.hunger.rate + game.spawn("mutated_penguin").components.hunger.rate) / 2,
})

local hit, miss, fast_drip = game.GLOBAL.Prefabs.beequeen.fn()
assert(table.concat(fast_drip, " ") == "1 1.3 4", "a drip on her beat was changed")
for index, name in ipairs({ "MinScale", "MaxScale", "Duration" }) do found["queen.attack" .. name] = (hit[index] + miss[index]) / 2 end

local function count_waves()
    local waves = game.world.components.lunarthrall_plantspawner
    waves.waves_to_release = nil
    game.world.components.riftspawner:OnLunarRiftMaxSize()
    return waves.waves_to_release
end
keep({ ["rifts.minWaves"] = drawing(0, count_waves), ["rifts.maxWaves"] = drawing(1, count_waves) })

local function count_flaps()
    local flaps = 0
    local function note(_, animation) flaps = flaps + (animation == "shadow_flap_loop" and 1 or 0) end
    locals.shadow.DoFlap({ AnimState = { PlayAnimation = note, PushAnimation = note } })
    return flaps
end

local function flicker()
    local inst = game.add(game.entity("blocker"), "colouradder", "lunarsupernovablocker")
    inst.components.lunarsupernovablocker:UpdateFlicker()
    return inst.components.colouradder.lunarsupernovablocker or 0
end

for prefix, share in pairs({ min = 0, max = 1 }) do
    drawing(share, function()
        found["shadows." .. prefix .. "SurgeRate"] = game.spawn("circlingbuzzard").components.circler.sineMod
        found["shadows." .. prefix .. "FlapPeriod"] = game.spawn("circlingbuzzard").flap.period
        found["lunarShadows." .. prefix .. "FlapPeriod"] = game.spawn("circlingbuzzard_lunar").flap.period
        local draw = math.random
        math.random = function(...) return ... and draw(...) or 0 end
        found["shadows." .. prefix .. "Flaps"] = count_flaps()
    end)
end
keep({
    ["shadows.flapChance"] = edge(function(share) return drawing(share, count_flaps) > 0 end, 0, 1),
    ["supernova.flickerBase"] = drawing(0, flicker),
    ["supernova.flickerRange"] = drawing(1, flicker) - drawing(0, flicker),
    ["shock.flashExtra"] = drawing(1, function()
        local fx = game.spawn("electrocute_fx")
        fx:SetFxTarget(nil, 2)
        return fx.flash - 2
    end),
})

local ice = game.spawn("penguin_ice")
local target = ice.components.slipperyfeettarget
found["ice.slipRate"] = target.rate and target.rate(ice, game.player)
for side, way in pairs(target.is_slippery and { west = { -1, 0 }, east = { 1, 0 }, north = { 0, -1 }, south = { 0, 1 } } or {}) do
    found["ice." .. side] = edge(function(far) return target.is_slippery(ice, 100 + way[1] * far, 0, 200 + way[2] * far) end, 0, 50)
end

local function sized(radius, tag)
    return game.GLOBAL.GetCombatFxSize({
        GetPhysicsRadius = function() return radius end,
        HasTag = function(_, wanted) return wanted == tag end,
    })
end
assert(select(3, sized(1)) == "high", "the height was lost")
keep({
    ["shock.smallRadius"] = sized(9, "smallcreature"),
    ["shock.mediumRadius"] = sized(0, "largecreaturecorpse"),
    ["shock.largeFrom"] = sized(0, "epic"),
    ["shock.mediumFrom"] = edge(function(radius) return select(2, sized(radius)) == "small" end, 0, 9),
})

local factors = game.events.ms_setseasonsegmodifier
found["day factors"] = factors and table.concat({ factors.day, factors.dusk, factors.night }, " ")

return found
