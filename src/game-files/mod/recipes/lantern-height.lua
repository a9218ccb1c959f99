set_lantern_argument("SetLerpToHeight", 1, "lanterns.lerpHeight")
