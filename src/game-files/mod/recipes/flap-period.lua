set_flap_period(
    "circlingbuzzard",
    { "shadows.minFlapPeriod", "shadows.maxFlapPeriod" },
    VALUES["shadows.minFlapPeriod"],
    VALUES["shadows.maxFlapPeriod"]
)
