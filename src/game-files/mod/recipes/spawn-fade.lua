set_fade_time("spawnfader", "fades.spawnTime")
