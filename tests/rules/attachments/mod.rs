mod descriptions;
mod first_use;
mod references;
