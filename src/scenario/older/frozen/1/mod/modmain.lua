-- Exported from Rookery. A world setting other than "default" is applied after mods, and wins.

-- Birds per flock (penguins.flockSize): 9 -> 12
TUNING.PENGUINS_FLOCK_SIZE = 12

-- Flying speed (queen.speed): 4 -> 5
TUNING.BEEQUEEN_SPEED = 5

-- The game has no TUNING key for these changes, so this mod does not make them:
--   Spared for at most (shock.immunityMax): 4 -> 6
--   Season (start.season): world -> winter
--   Snow already lying (start.snow): 0 -> 0.35
