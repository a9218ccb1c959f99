-- The game calls SetDefault at every reset of the view.
local CAMERA_IDS = {
    "camera.distance", "camera.nearest", "camera.furthest", "camera.nearPitch",
    "camera.farPitch", "camera.aimHeight", "camera.fieldOfView",
}
AddClassPostConstruct("cameras/followcamera", guarded(CAMERA_IDS, function(camera)
    run_after(camera, "SetDefault", function(self)
        if GLOBAL.TheWorld and GLOBAL.TheWorld:HasTag("cave") then return end
        set_fields(self, { distancetarget = "camera.distance", mindist = "camera.nearest", maxdist = "camera.furthest" })
        set_fields(self, { mindistpitch = "camera.nearPitch" })
        set_fields(self, { maxdistpitch = "camera.farPitch" })
        set_fields(self, { ["targetoffset.y"] = "camera.aimHeight" })
        set_fields(self, { fov = "camera.fieldOfView" })
    end)
    camera:SetDefault()
end))
