mod density_offsets;
mod dynamic;
mod objects;
