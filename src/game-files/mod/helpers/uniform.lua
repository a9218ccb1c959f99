local function uniform(least, most)
    return least + (most - least) * math.random()
end
