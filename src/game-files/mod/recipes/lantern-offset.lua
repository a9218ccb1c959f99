set_lantern_argument("SetUp", 2, "lanterns.fadeToDist")
