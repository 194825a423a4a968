mod density_map;
