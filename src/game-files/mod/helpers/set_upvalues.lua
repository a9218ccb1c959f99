local function set_upvalues(root, ids_by_path)
    set_together(find_upvalue, root, ids_by_path)
end
