//! `epd convert` without installing `epd`. Its preview has pure colours, and any error exits with 1.
//!
//! `cargo run --release --features sim --example convert -- PANEL IMAGE OUT.bin PREVIEW.png [OPTIONS]`

#[path = "../src/bin/epd"]
#[allow(dead_code, unused_imports, reason = "the other subcommands use the rest")]
mod epd {
    pub mod catalogue;
    pub mod console;
    pub mod convert;
    pub mod decode;
    pub mod driver;
    pub mod error;
    pub mod files;
    pub mod picture;
    pub mod wires;
}
use epd::*;

/// Convert an image into a packed frame for firmware
#[derive(clap::Parser)]
#[command(name = "convert", after_help = panel_list())]
struct Example {
    #[command(flatten)]
    args: convert::Args,
}

fn panel_list() -> String {
    let names = catalogue::PANELS.iter().map(|panel| panel.name.to_lowercase());
    format!("PANEL is one of: {}", names.collect::<Vec<_>>().join(" "))
}

fn main() -> std::process::ExitCode {
    run(std::env::args_os().collect())
}

fn run(line: Vec<std::ffi::OsString>) -> std::process::ExitCode {
    console::run_line(line, 1, |Example { mut args }| {
        args.pure = true;
        convert::run(&args)
    })
}

/// `tests/cli` has the behaviour. This test holds what is particular to the example.
#[test]
fn the_old_command_line_gives_a_pure_preview_and_the_old_exit_codes() {
    let file =
        |end: &str| std::env::temp_dir().join(format!("convert-{}{end}", std::process::id()));
    let files = [".ppm", ".bin", ".png"].map(file);
    std::fs::write(&files[0], "P3 1 1 255 230 20 30\n").unwrap();
    let convert = |options: &str| {
        let words = ["convert"].into_iter().chain(options.split(' ')).map(Into::into);
        run(words.chain(files.iter().map(Into::into)).collect())
    };

    let options =
        "GDEH042z96 --fit cover --fit=stretch --rotate 90 --dither threshold --order wire";
    assert_eq!(convert(options), 0.into());
    let red = image::RgbImage::from_pixel(300, 400, image::Rgb([255, 0, 0]));
    assert!(image::open(&files[2]).unwrap().into_rgb8() == red);
    assert_eq!(convert("gdey042t81 --grey"), 0.into());
    assert_eq!(std::fs::read(&files[1]).unwrap().len(), 30_000);
    assert_eq!(convert("--help"), 0.into());
    for mistake in ["gdey027", "gdeh042z96 --grey", "gdeh042z96 --rotate 45", "gdeh042z96 --what"] {
        assert_eq!(convert(mistake), 1.into(), "{mistake}");
    }
    files.iter().for_each(|file| std::fs::remove_file(file).unwrap());
}
