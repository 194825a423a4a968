mod device_group;
mod render_area;
