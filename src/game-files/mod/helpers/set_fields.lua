local function set_fields(root, ids_by_path)
    set_together(find_field, root, ids_by_path)
end
