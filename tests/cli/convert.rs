//! `epd convert` and `epd bitmap`: the bytes, the geometry and the dithering.

use std::io::Read;

use embedded_graphics::pixelcolor::Rgb888;
use embedded_graphics::prelude::*;
use gooddisplay_epd::link::FourWire;
use gooddisplay_epd::panels::*;
use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Bitmap, Epd, Frame, Photo, Rotation, Row, SixColor, Source};
use image::{Rgb, RgbImage};

use crate::images::*;
use crate::support::{Folder, Run};

/// An irregular pattern of these colours.
fn speckles(Size { width, height }: Size, colors: &[[u8; 3]]) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        Rgb(colors[(x * x / 7 + x * y + y / 3) as usize % colors.len()])
    })
}

fn colorful(Size { width, height }: Size) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| Rgb([x, y, x * y / 128].map(|level| level as u8)))
}

fn colors(image: &RgbImage) -> Vec<Rgb888> {
    image.pixels().map(|&Rgb([r, g, b])| Rgb888::new(r, g, b)).collect()
}

#[test]
fn a_dithered_picture_passes_through_and_is_packed_as_a_frame_is() {
    fn check<P: Panel>(inks: &[[u8; 3]], options: &str) {
        let folder = Folder::new();
        let rotations = [Rotation::Deg0, Rotation::Deg90, Rotation::Deg180, Rotation::Deg270];
        for (degrees, rotation) in (0..).step_by(90).zip(rotations) {
            let mut frame = Frame::<P>::new().with_rotation(rotation);
            let picture = speckles(frame.size(), inks);
            let pixels = colors(&picture).into_iter().map(Into::into);
            let Ok(()) = frame.fill_contiguous(&frame.bounding_box(), pixels);
            let options = format!("{} --rotate {degrees} {options}", P::NAME);
            assert!(folder.convert(&png(picture.clone()), &options) == picture, "{options}");
            assert!(folder.read("out.bin") == frame.as_bytes(), "{options}");
        }
    }
    check::<Gdey0213b74>(&[WHITE, BLACK], "");
    check::<Grey<Gdey0213b74>>(&[WHITE, LIGHT, DARK, BLACK], "--grey");
    check::<Gdey0213z98>(&[WHITE, BLACK, RED], "");
    check::<Gdey0213f51>(&[WHITE, BLACK, RED, YELLOW], "");
    check::<Gdep040e01>(&[WHITE, BLACK, RED, YELLOW, GREEN, BLUE], "");
}

#[test]
fn a_photo_gets_the_dots_that_firmware_would_draw() {
    fn check<P: Panel>(options: &str) {
        let (folder, mut frame) = (Folder::new(), Frame::<P>::new());
        let (picture, width) = (colorful(frame.size()), usize::from(P::WIDTH));
        let mut errors = vec![0; Photo::<P::Color>::buffer_len(width)];
        let mut photo = Photo::new(&mut errors);
        for (y, row) in (0..).zip(colors(&picture).chunks(width)) {
            photo.draw_row(&mut frame, Point::new(0, y), row).unwrap();
        }
        folder.convert(&png(picture), &format!("{} {options}", P::NAME));
        assert!(folder.read("out.bin") == frame.as_bytes(), "{}", P::NAME);
    }
    check::<Gdey0213b74>("");
    check::<Grey<Gdey0213b74>>("--grey");
    check::<Gdey0213z98>("");
    check::<Gdey0213f51>("");
    check::<Gdep040e01>("");
}

#[test]
fn threshold_gives_the_nearest_ink() {
    let folder = Folder::new();
    for (options, color, ink) in [
        ("gdey0154d67", [150; 3], WHITE),
        ("gdey0154d67 --grey", [102; 3], DARK),
        ("gdem0154z90", [200, 60, 50], RED),
        ("gdep040e01", [20, 50, 200], BLUE),
    ] {
        let options = format!("{options} --dither threshold --fit stretch");
        assert_eq!(share(&folder.convert(&png(flat(color)), &options), ink), 1.0, "{options}");
    }
}

#[test]
fn every_panel_converts_and_only_some_in_grey() {
    let (folder, file) = (Folder::new(), png(card(8, 8)));
    let check = |name: &str, size: (u16, u16), bytes: usize, has_grey: bool| {
        let options = format!("{} --fit stretch --dither threshold", name.to_lowercase());
        let preview = folder.convert(&file, &options);
        assert_eq!(preview.dimensions(), (size.0.into(), size.1.into()), "{name}");
        assert_eq!(folder.read("out.bin").len(), bytes, "{name}");
        assert!(matches!(quarters(&preview), [BLACK, BLACK | RED, WHITE, WHITE]), "{name}");
        let options = format!("{options} --grey");
        if has_grey {
            assert_eq!(quarters(&folder.convert(&file, &options)), [BLACK, DARK, WHITE, WHITE]);
        } else {
            folder.try_convert(&file, &options).assert_fails(1, &["shades of grey", "GDEY042T81"]);
        }
    };
    macro_rules! each {
        ($P:ident, $controllers:ident, $refreshes:tt) => {
            let has_grey = stringify!($refreshes).contains("grey");
            check($P::NAME, ($P::WIDTH, $P::HEIGHT), Frame::<$P>::BYTES, has_grey);
        };
    }
    for_each_panel!(each);
}

#[test]
fn each_fit_puts_the_image_where_it_says() {
    let folder = Folder::new();
    // A white square, with a black square in its middle that is half as wide.
    let is_inside = |place: u32| (25..75).contains(&place);
    let square = RgbImage::from_fn(100, 100, |x, y| {
        Rgb(if is_inside(x) && is_inside(y) { BLACK } else { WHITE })
    });
    for (fit, black_area) in [
        ("contain", (125..275, 75..225)),
        ("cover", (100..300, 50..250)),
        ("stretch", (100..300, 75..225)),
        ("none", (175..225, 125..175)),
    ] {
        let options = format!("gdey042t81 --dither threshold --fit none --fit={fit}");
        let preview = folder.convert(&png(square.clone()), &options);
        let across: Vec<u32> = (0..400).filter(|&x| preview[(x, 150)].0 == BLACK).collect();
        let down: Vec<u32> = (0..300).filter(|&y| preview[(200, y)].0 == BLACK).collect();
        assert_eq!((across, down), (black_area.0.collect(), black_area.1.collect()), "{fit}");
    }
}

#[test]
fn cropping_alone_keeps_every_pixel() {
    let folder = Folder::new();
    for (fit, size, corner) in [("none", (303, 260), (51, 30)), ("cover", (200, 211), (0, 5))] {
        let image = speckles(size.into(), &[WHITE, BLACK]);
        let middle = RgbImage::from_fn(200, 200, |x, y| image[(corner.0 + x, corner.1 + y)]);
        assert!(
            folder.convert(&png(image), &format!("gdey0154d67 --fit {fit}")) == middle,
            "{fit}"
        );
    }
}

#[test]
fn shrinking_averages_all_the_pixels() {
    let folder = Folder::new();
    let lines = RgbImage::from_fn(1200, 1200, |x, _| Rgb(if x % 3 == 0 { WHITE } else { BLACK }));
    let preview = folder.convert(&png(lines), "gdey0154d67 --grey --dither threshold");
    assert_eq!(share(&preview, DARK), 1.0);
}

#[test]
fn any_shape_can_be_fitted() {
    let folder = Folder::new();
    for (width, height) in [(1, 1), (60_000, 1), (1, 60_000), (81, 129)] {
        for fit in ["contain", "cover", "stretch", "none"] {
            for file in [png(RgbImage::new(width, height)), jpeg(&RgbImage::new(width, height))] {
                let preview = folder.convert(&file, &format!("gdew0102t4 --fit {fit}"));
                assert_eq!(preview[(39, 63)].0, BLACK, "{width}x{height}, {fit}");
            }
        }
    }
}

/// A source that can only go forward.
struct Download<'a>(&'a [u8]);

impl<P: Panel> Source<P> for Download<'_> {
    type Error = std::io::Error;

    fn read(&mut self, _: Row, bytes: &mut [u8]) -> std::io::Result<()> {
        self.0.read_exact(bytes)
    }
}

#[test]
fn a_file_in_wire_order_shows_without_seeking() {
    let (folder, file) = (Folder::new(), png(colorful(Size::new(256, 192))));
    macro_rules! check {
        ($P:ident, $link:expr, $show:ident, $options:expr, $bytes:expr) => {
            let expected = folder.convert(&file, &format!("{} {}", $P::NAME, $options));
            folder
                .epd(&format!("convert {} image wire.bin --order wire {}", $P::NAME, $options))
                .assert_ok();
            let wire = folder.read("wire.bin");
            assert_eq!(wire.len(), $bytes, "{}", $P::NAME);

            let sim = Simulator::new(Model::named($P::NAME).unwrap(), Interface::FourWire);
            let mut download = Download(&wire);
            let mut epd = Epd::new($P, $link(&sim), sim.busy(), sim.reset(), sim.delay());
            epd.$show(&mut download).unwrap();
            let glass = image::load_from_memory(&sim.glass().to_png().unwrap()).unwrap();
            assert!(glass.into_rgb8() == expected && download.0.is_empty(), "{}", $P::NAME);
        };
    }
    let one = |sim: &Simulator| FourWire::new(sim.spi(), sim.dc());
    let two = |sim: &Simulator| FourWire::dual(sim.spi(), sim.spi2(), sim.dc());
    check!(Gdem1085z51, two, show, "--fit stretch", 163_200);
    // This chip takes the picture in both of its planes.
    check!(Gdey0154d67, one, show, "", 2 * 5000);
    check!(Gdey0154d67, one, show_grey, "--grey", 10_000);
    check!(Gdey0213f51, one, show, "", 8000);
    check!(Gdep040e01, one, show, "", 90_000);
}

#[test]
fn the_preview_is_optional_and_the_image_can_come_from_standard_input() {
    let folder = Folder::new();
    folder.write("card.png", png(card(400, 300)));
    let input = std::fs::File::open(folder.path("card.png")).unwrap();
    let run = Run::of(folder.command("convert gdeh042z96 - out.bin").stdin(input));
    assert_eq!(run.stdout, "out.bin: 30000 bytes for GDEH042Z96\n");
    assert_eq!(folder.names(), ["card.png", "out.bin"]);
    let row = |left: u8, right: u8| [[left; 25], [right; 25]].concat().repeat(150);
    assert!(folder.read("out.bin") == [row(0xff, 0), row(0, 0), row(0, 0xff), row(0, 0)].concat());
    folder.epd("convert gdeh042z96 - out.bin").assert_fails(1, &["standard input", "empty"]);
}

#[test]
fn a_bitmap_keeps_its_size_and_loads_with_the_printed_line() {
    let folder = Folder::new();
    let icon = speckles(Size::new(13, 7), &[WHITE, BLACK, RED, YELLOW, GREEN, BLUE]);
    folder.write("icon.png", png(icon.clone()));
    std::fs::create_dir(folder.path("src")).unwrap();
    assert_eq!(
        folder.epd("bitmap gdep040e01 icon.png src/icon.bin").stdout,
        "let bitmap = Bitmap::<SixColor>::new(include_bytes!(\"icon.bin\"), 13, 7).unwrap();\n"
    );
    let (bytes, mut frame) = (folder.read("src/icon.bin"), Frame::<Gdep040e01>::new());
    frame.blit(&Bitmap::<SixColor>::new(&bytes, 13, 7).unwrap(), Point::zero());
    for (x, y, &Rgb([r, g, b])) in icon.enumerate_pixels() {
        assert_eq!(frame.pixel(Point::new(x as i32, y as i32)), Some(Rgb888::new(r, g, b).into()));
    }

    let run = folder.epd("bitmap gdey0154d67 icon.png grey.bin --grey");
    assert!(run.stdout.contains("Bitmap::<Shade>") && folder.read("grey.bin").len() == 2 * 2 * 7);
    folder.write("wide.png", png(RgbImage::new(4097, 1)));
    folder.epd("bitmap gdey0154d67 wide.png out.bin").assert_fails(1, &["4096", "epd convert"]);
}

#[test]
fn mistakes_in_the_command_line_name_what_is_allowed() {
    let folder = Folder::new();
    folder
        .epd("convert gdeh042z96 a b --rotate 45")
        .assert_fails(2, &["--rotate", "0, 90, 180, 270"]);
    folder.epd("convert gdeh042z96 a b --order back").assert_fails(2, &["--order", "frame, wire"]);
    folder.epd("convert gdeh042z96 a").assert_fails(2, &["OUT.bin", "--help"]);
    for command in ["", "panels", "convert", "bitmap", "show", "clear", "check", "replay"] {
        let run = folder.epd(&format!("{command} --help"));
        run.assert_ok();
        assert!(run.stdout.contains(&format!("\n  epd {command}")), "{command} has no example");
    }
}
