//! Scores how close `Photo` comes to each photo in a folder, in each kind of ink. Lower is better.
//!
//! ```sh
//! cargo run --release --manifest-path benches/photo-score/Cargo.toml -- FOLDER [--limits]
//! ```
//!
//! Each PNG, JPEG or BMP is scaled to cover 400x300 pixels, and cropped to its centre. `score.rs`
//! describes the score. With `--limits`, a mean score over its limit is a failure. The limits are for
//! scikit-image's sample photos `astronaut`, `chelsea`, `coffee` and `rocket`.

mod lab;
mod score;

use std::error::Error;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs};

use embedded_graphics_core::pixelcolor::Rgb888;
use embedded_graphics_core::prelude::Point;
use gooddisplay_epd::panels::{Gdeh042z96, Gdem042f52, Gdep073e01, Gdey042t81};
use gooddisplay_epd::{Frame, Grey, Mono, Panel, Photo, QuadColor, Shade, SixColor, TriColor};
use image::imageops::FilterType;
use image::{ImageFormat, RgbImage};

use crate::lab::Lab;
use crate::score::score;

const WIDTH: u32 = 400;
const HEIGHT: u32 = 300;
/// No spread, the default, and all that was measured on one panel. The limits are for the default.
const SPREADS: [f64; 3] = [0.0, 0.5, 1.0];

// The inks in L*a*b*. They are stated here, and not read from `Palette`, so that a mistake there shows.
const WHITE: Lab = [65.0, 0.0, 0.0];
const BLACK: Lab = [13.0, 0.0, 0.0];
const RED: Lab = [28.0, 40.0, 30.0];
const YELLOW: Lab = [51.0, 9.0, 58.0];
const MONO: [(Mono, Lab); 2] = [(Mono::White, WHITE), (Mono::Black, BLACK)];
const SHADES: [(Shade, Lab); 4] = [
    (Shade::White, WHITE),
    (Shade::Black, BLACK),
    (Shade::Light, [47.7, 0.0, 0.0]),
    (Shade::Dark, [30.3, 0.0, 0.0]),
];
const WITH_RED: [(TriColor, Lab); 3] =
    [(TriColor::White, WHITE), (TriColor::Black, BLACK), (TriColor::Red, RED)];
const FOUR_INKS: [(QuadColor, Lab); 4] = [
    (QuadColor::White, WHITE),
    (QuadColor::Black, BLACK),
    (QuadColor::Red, RED),
    (QuadColor::Yellow, YELLOW),
];
const SIX_INKS: [(SixColor, Lab); 6] = [
    (SixColor::White, [66.5, -4.0, 0.0]),
    (SixColor::Black, [12.0, 7.0, -11.0]),
    (SixColor::Red, [26.5, 41.0, 30.0]),
    (SixColor::Yellow, [62.0, -11.0, 65.0]),
    (SixColor::Green, [35.0, -22.0, 15.0]),
    (SixColor::Blue, [34.0, 3.5, -37.0]),
];

fn main() -> ExitCode {
    let arguments: Vec<String> = env::args().skip(1).collect();
    let (folder, has_limits) = match arguments.as_slice() {
        [folder] if !folder.starts_with('-') => (folder, false),
        [folder, flag] if flag == "--limits" => (folder, true),
        _ => {
            eprintln!("usage: photo-score FOLDER [--limits]");
            return ExitCode::from(2);
        }
    };
    let photos = match read_photos(Path::new(folder)) {
        Ok(photos) => photos,
        Err(error) => {
            eprintln!("{folder}: {error}");
            return ExitCode::FAILURE;
        }
    };

    println!("Mean CIEDE2000 over {} photos\n", photos.len());
    println!("| Inks | No spread | Default spread | Full spread | Limit |");
    println!("|---|--:|--:|--:|--:|");
    let within_limits = [
        report::<Gdey042t81>("Black and white", &MONO, 1.6, &photos),
        report::<Grey<Gdey042t81>>("Four shades", &SHADES, 0.5, &photos),
        report::<Gdeh042z96>("With red", &WITH_RED, 8.4, &photos),
        report::<Gdem042f52>("Four inks", &FOUR_INKS, 4.8, &photos),
        report::<Gdep073e01>("Six inks", &SIX_INKS, 3.2, &photos),
    ];
    if has_limits && within_limits.contains(&false) {
        eprintln!("FAILED: a score is over its limit");
        return ExitCode::FAILURE;
    }
    ExitCode::SUCCESS
}

fn read_photos(folder: &Path) -> Result<Vec<RgbImage>, Box<dyn Error>> {
    let mut photos = Vec::new();
    for entry in fs::read_dir(folder)? {
        let path = entry?.path();
        if ImageFormat::from_path(&path).is_ok_and(|format| format.reading_enabled()) {
            let photo =
                image::open(&path).map_err(|error| format!("{}: {error}", path.display()))?;
            photos.push(photo.resize_to_fill(WIDTH, HEIGHT, FilterType::Lanczos3).into_rgb8());
        }
    }
    if photos.is_empty() {
        return Err("there is no PNG, JPEG or BMP in this folder".into());
    }
    Ok(photos)
}

/// Prints one row of the table, and returns whether it is within its limit.
fn report<P: Panel>(name: &str, inks: &[(P::Color, Lab)], limit: f64, photos: &[RgbImage]) -> bool {
    let looks: Vec<Lab> = inks.iter().map(|(_, look)| *look).collect();
    let mut means = [0.0; SPREADS.len()];
    for photo in photos {
        let dots = draw::<P>(photo, inks);
        for (mean, spread) in means.iter_mut().zip(SPREADS) {
            *mean += score(photo, &dots, &looks, spread) / photos.len() as f64;
        }
    }
    let [none, default, full] = means;
    println!("| {name} | {none:.2} | {default:.2} | {full:.2} | {limit} |");
    default <= limit
}

/// Draws the photo with `Photo`, and returns each pixel's index in `inks`.
fn draw<P: Panel>(picture: &RgbImage, inks: &[(P::Color, Lab)]) -> Vec<usize> {
    let mut frame = Frame::<P>::new();
    let mut errors = vec![0; Photo::<P::Color>::buffer_len(WIDTH as usize)];
    let mut photo = Photo::new(&mut errors);
    for (y, row) in (0..).zip(picture.rows()) {
        let row: Vec<Rgb888> = row.map(|pixel| Rgb888::new(pixel[0], pixel[1], pixel[2])).collect();
        photo.draw_row(&mut frame, Point::new(0, y), &row).expect("the buffer is for this width");
    }
    let index_at = |(x, y, _)| {
        let shown = frame.pixel(Point::new(x as i32, y as i32));
        inks.iter().position(|(ink, _)| Some(*ink) == shown).expect("every ink is in the list")
    };
    picture.enumerate_pixels().map(index_at).collect()
}
