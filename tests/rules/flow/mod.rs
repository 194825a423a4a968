mod placement;
mod steps;
