//! The scene, and the picture that it must give.

use ash::vk;
use xxhash_rust::xxh3::xxh3_64;

pub const SIZE: vk::Extent2D = vk::Extent2D { width: 96, height: 64 };
/// The size before an imagined resize of the window.
pub const STALE_SIZE: vk::Extent2D = vk::Extent2D { width: 128, height: 96 };
pub const BACKGROUND: [f32; 4] = [0.0, 0.0, 0.4, 1.0];

pub type Pixel = [u8; 4];

/// The same layout as the push constants of rectangle.vert.
pub struct Rectangle {
    /// Left, top, right and bottom, from 0 to 1.
    edges: [f32; 4],
    color: [f32; 3],
    depth: f32,
}

/// The middle one is drawn last and lies between the others, so depth testing must work.
pub const SHAPES: [Rectangle; 3] = [
    Rectangle { edges: [0.125, 0.125, 0.625, 0.5], color: [0.8, 0.0, 0.0], depth: 0.25 },
    Rectangle { edges: [0.5, 0.625, 0.875, 0.875], color: [0.8, 0.8, 0.0], depth: 0.75 },
    Rectangle { edges: [0.25, 0.25, 0.75, 0.75], color: [0.0, 0.8, 0.4], depth: 0.5 },
];

/// Full light on the left, half on the right.
pub const LIGHTS: [Rectangle; 2] = [
    Rectangle { edges: [0.0, 0.0, 0.5, 1.0], color: [1.0; 3], depth: 0.0 },
    Rectangle { edges: [0.5, 0.0, 1.0, 1.0], color: [0.5; 3], depth: 0.0 },
];

impl Rectangle {
    pub fn push_constants(&self) -> Vec<u8> {
        let floats = self.edges.iter().chain(&self.color).chain([&self.depth]);
        floats.flat_map(|float| float.to_ne_bytes()).collect()
    }
}

fn nearest_color(rectangles: &[Rectangle], x: u32, y: u32) -> Option<[f32; 3]> {
    let x = (x as f32 + 0.5) / SIZE.width as f32;
    let y = (y as f32 + 0.5) / SIZE.height as f32;
    let covers = |rectangle: &&Rectangle| {
        let [left, top, right, bottom] = rectangle.edges;
        (left..right).contains(&x) && (top..bottom).contains(&y)
    };
    let nearest = rectangles.iter().filter(covers).min_by(|a, b| a.depth.total_cmp(&b.depth));
    nearest.map(|rectangle| rectangle.color)
}

fn expected_pixel(x: u32, y: u32) -> Pixel {
    let [red, green, blue, _] = BACKGROUND;
    let albedo = nearest_color(&SHAPES, x, y).unwrap_or([red, green, blue]);
    let light = nearest_color(&LIGHTS, x, y).unwrap_or_default();
    let channel = |index: usize| (albedo[index] * light[index] * 255.0).round() as u8;
    [channel(0), channel(1), channel(2), 255]
}

/// Allows each channel to be off by one, since drivers may round differently.
pub fn check(pixels: &[Pixel]) -> Result<(), String> {
    for (index, pixel) in (0..).zip(pixels) {
        let (x, y) = (index % SIZE.width, index / SIZE.width);
        let expected = expected_pixel(x, y);
        if pixel.iter().zip(expected).any(|(actual, expected)| actual.abs_diff(expected) > 1) {
            return Err(format!("pixel ({x}, {y}) is {pixel:?}, but should be {expected:?}"));
        }
    }
    Ok(())
}

pub fn checksum(pixels: &[Pixel]) -> u64 {
    xxh3_64(pixels.as_flattened())
}
