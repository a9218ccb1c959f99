-- The ids of the values that this version of the game has no place for.
local skipped = {}
