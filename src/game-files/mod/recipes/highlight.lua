AddComponentPostInit("highlight", guarded({ "highlight.strength" }, function(highlight)
    local strength = VALUES["highlight.strength"]
    wrap(highlight, "Highlight", function(original, self, r, g, b, ...)
        if self.inst.highlightoverride then return original(self, r, g, b, ...) end
        return original(self, r or strength, g or strength, b or strength, ...)
    end)
end))
