set_flap_period(
    "circlingbuzzard_lunar",
    { "lunarShadows.minFlapPeriod", "lunarShadows.maxFlapPeriod" },
    VALUES["lunarShadows.minFlapPeriod"],
    VALUES["lunarShadows.maxFlapPeriod"]
)
