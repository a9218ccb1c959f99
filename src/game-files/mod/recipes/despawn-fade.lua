set_fade_time("despawnfader", "fades.despawnTime")
