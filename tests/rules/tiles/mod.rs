mod regions;
mod shading;
