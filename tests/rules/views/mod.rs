mod dynamic;
mod layout_usage;
mod members;
