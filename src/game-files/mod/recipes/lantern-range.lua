set_lantern_argument("SetUp", 1, "lanterns.range")
