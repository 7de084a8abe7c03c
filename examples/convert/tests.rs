use std::fs;
use std::io::{Cursor, Read};
use std::path::PathBuf;

use gooddisplay_epd::sim::{Interface, Model, Simulator};
use gooddisplay_epd::{Epd, Ink, Panel, Row, Source, panels};
use image::{DynamicImage, ImageFormat, Luma, Rgb, RgbImage, Rgba, RgbaImage};

use crate::job;

const WHITE: [u8; 3] = [255; 3];
const LIGHT: [u8; 3] = [170; 3];
const DARK: [u8; 3] = [85; 3];
const BLACK: [u8; 3] = [0; 3];
const RED: [u8; 3] = [255, 0, 0];
const YELLOW: [u8; 3] = [255, 255, 0];

/// A place for files, and the panel to convert for.
struct Folder(PathBuf, String);

impl Folder {
    fn new(name: &str) -> Self {
        Self::for_panel(name, "gdeh042z96")
    }

    fn for_panel(name: &str, panel: &str) -> Self {
        let path = std::env::temp_dir().join(format!("convert-{}-{name}", std::process::id()));
        fs::create_dir_all(&path).unwrap();
        Self(path, panel.into())
    }

    fn run(&self, file: &[u8], outputs: [&str; 2], options: &[&str]) -> Result<RgbImage, String> {
        fs::write(self.0.join("image"), file).unwrap();
        let paths =
            ["image", outputs[0], outputs[1]].map(|name| self.0.join(name).into_os_string());
        super::run(
            [(&self.1).into()].into_iter().chain(paths).chain(options.iter().map(Into::into)),
        )?;
        Ok(image::open(self.0.join(outputs[1])).unwrap().into_rgb8())
    }

    fn convert(&self, file: &[u8], options: &[&str]) -> Result<RgbImage, String> {
        self.run(file, ["out.bin", "out.png"], options)
    }

    fn packed(&self) -> Vec<u8> {
        fs::read(self.0.join("out.bin")).unwrap()
    }

    fn files(&self) -> usize {
        fs::read_dir(&self.0).unwrap().count()
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

fn encode(image: impl Into<DynamicImage>, format: ImageFormat) -> Vec<u8> {
    let mut file = Cursor::new(Vec::new());
    image.into().write_to(&mut file, format).unwrap();
    file.into_inner()
}

/// Black at the top left, red at the top right, white below.
fn card(width: u32, height: u32) -> RgbImage {
    RgbImage::from_fn(width, height, |x, y| {
        Rgb([BLACK, RED, WHITE, WHITE][(2 * x / width + 2 * (2 * y / height)) as usize])
    })
}

fn quarters(preview: &RgbImage) -> [[u8; 3]; 4] {
    [(1, 1), (3, 1), (1, 3), (3, 3)]
        .map(|(x, y)| preview.get_pixel(preview.width() * x / 4, preview.height() * y / 4).0)
}

#[test]
fn a_picture_of_the_panels_size_is_packed_bit_for_bit() {
    let folder = Folder::new("exact");
    assert_eq!(
        folder.convert(&encode(card(400, 300), ImageFormat::Png), &[]).unwrap(),
        card(400, 300)
    );
    let row = |left: u8, right: u8| [[left; 25], [right; 25]].concat();
    let expected =
        [row(0xff, 0), row(0, 0), row(0, 0xff), row(0, 0)].map(|row| row.repeat(150)).concat();
    assert_eq!(fs::read(folder.0.join("out.bin")).unwrap(), expected);
}

#[test]
fn formats_depths_and_sizes_give_the_same_card() {
    let folder = Folder::new("formats");
    let mut paletted = Vec::new();
    let mut encoder = png::Encoder::new(&mut paletted, 4, 2);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette([BLACK, RED, BLACK].concat());
    encoder.set_trns(vec![255, 255, 0]);
    encoder.write_header().unwrap().write_image_data(&[0, 0, 1, 1, 2, 2, 2, 2]).unwrap();
    for file in [
        encode(card(40, 30), ImageFormat::Bmp),
        encode(card(2000, 1500), ImageFormat::Jpeg),
        encode(DynamicImage::from(card(64, 48)).into_rgb16(), ImageFormat::Png),
        encode(card(20_000, 2), ImageFormat::Png),
        paletted,
    ] {
        let preview =
            folder.convert(&file, &["--dither", "threshold", "--fit", "stretch"]).unwrap();
        assert_eq!(quarters(&preview), [BLACK, RED, WHITE, WHITE]);
    }
}

#[test]
fn transparency_lies_over_white() {
    let layer = RgbaImage::from_fn(400, 300, |x, _| Rgba([0, 0, 0, if x < 200 { 0 } else { 255 }]));
    let preview = Folder::new("alpha").convert(&encode(layer, ImageFormat::Png), &[]).unwrap();
    assert_eq!(quarters(&preview), [WHITE, BLACK, WHITE, BLACK]);
}

#[test]
fn grey_keeps_its_brightness_and_has_no_red() {
    let grey = image::GrayImage::from_pixel(400, 300, Luma([64]));
    let preview = Folder::new("grey").convert(&encode(grey, ImageFormat::Png), &[]).unwrap();
    let count = |color| preview.pixels().filter(|pixel| pixel.0 == color).count();
    assert_eq!(count(RED), 0);
    assert!((29_000..31_000).contains(&count(WHITE)), "a quarter of 120,000");
}

#[test]
fn a_phones_orientation_is_followed() {
    // Orientation 6: turn a quarter clockwise.
    let exif =
        b"\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let jpeg = encode(card(300, 400), ImageFormat::Jpeg);
    let preview = Folder::new("exif")
        .convert(&[&jpeg[..2], exif, &jpeg[2..]].concat(), &["--dither", "threshold"])
        .unwrap();
    assert_eq!(quarters(&preview), [WHITE, BLACK, WHITE, RED]);
}

#[test]
fn fits_and_rotation() {
    let folder = Folder::new("fits");
    let square = encode(RgbImage::new(50, 50), ImageFormat::Png);
    let edge = |options| {
        folder
            .convert(&square, options)
            .map(|preview| [49, 50].map(|x| preview.get_pixel(x, 150).0))
    };
    assert_eq!(edge(&["--fit", "contain"]), Ok([WHITE, BLACK]));
    assert_eq!(edge(&["--fit=cover"]), Ok([BLACK, BLACK]));

    assert_eq!(
        folder.convert(&encode(card(300, 400), ImageFormat::Png), &["--rotate", "90"]).unwrap(),
        card(300, 400)
    );
    let packed = fs::read(folder.0.join("out.bin")).unwrap();
    assert_eq!([packed[0], packed[49]], [0x00, 0xff], "the black corner is at the RAM's top right");
}

#[test]
fn bad_files_are_refused_and_leave_nothing() {
    let folder = Folder::new("bad");
    let [png, jpeg, mut bmp] = [ImageFormat::Png, ImageFormat::Jpeg, ImageFormat::Bmp]
        .map(|format| encode(card(400, 300), format));
    let mut scrambled = jpeg.clone();
    scrambled[jpeg.len() * 3 / 4..][..4].copy_from_slice(&[0xff, 0x42, 0xff, 0x42]);
    let cut_bmp = bmp[..bmp.len() / 2].to_vec();
    bmp[18..26].copy_from_slice(&[60_000_u32.to_le_bytes(); 2].concat());
    for (file, words) in [
        (&png[..png.len() / 2], "damaged"),
        (&jpeg[..jpeg.len() * 3 / 4], "cut short"),
        (&cut_bmp, "damaged"),
        (&scrambled, "damaged"),
        (&bmp, "too large"),
        (b"", "not a PNG"),
        (b"GIF89a", "not a PNG"),
    ] {
        let error = folder.convert(file, &[]).unwrap_err();
        assert!(error.contains(words), "{error}");
        assert_eq!(folder.files(), 1);
    }
}

#[test]
fn bad_outputs_harm_nothing() {
    let (folder, file) = (Folder::new("outputs"), encode(card(8, 8), ImageFormat::Png));
    assert!(
        folder
            .run(&file, ["out.bin", "missing/out.png"], &[])
            .unwrap_err()
            .contains("cannot write")
    );
    assert!(
        folder.run(&file, ["out.bin", "./image"], &[]).unwrap_err().contains("different files")
    );
    assert!(folder.run(&file, ["b.jpg", "c.png"], &[]).unwrap_err().contains("like OUT.bin"));
    assert!(folder.run(&file, ["b.bin", "c.jpg"], &[]).unwrap_err().contains("like PREVIEW.png"));
    assert!(
        folder.convert(&file, &["--rotate", "45"]).unwrap_err().contains("--rotate cannot be `45`")
    );
    assert_eq!((folder.files(), fs::read(folder.0.join("image")).unwrap()), (1, file));
}

fn share(preview: &RgbImage, color: [u8; 3]) -> f64 {
    let count = preview.pixels().filter(|pixel| pixel.0 == color).count();
    count as f64 / preview.pixels().len() as f64
}

fn plain(color: [u8; 3]) -> Vec<u8> {
    encode(RgbImage::from_pixel(4, 3, Rgb(color)), ImageFormat::Bmp)
}

#[test]
fn every_panel_is_taken_by_name_and_listed() {
    let (usage, file) = (super::usage(), encode(card(8, 8), ImageFormat::Png));
    let unknown = Folder::for_panel("unknown", "gdey027").convert(&file, &[]).unwrap_err();
    let options = ["--fit", "stretch", "--dither", "threshold", "--rotate", "90"];
    let check = |name: &str, size: [u16; 2], has_red: bool, refreshes: &str| {
        let name = name.to_lowercase();
        assert!(usage.contains(&name) && unknown.contains(&name), "{name}");
        let folder = Folder::for_panel("every", &name);
        let preview = folder.convert(&file, &options).unwrap();
        assert_eq!([preview.height(), preview.width()], size.map(u32::from), "{name}");
        assert_eq!(quarters(&preview), [BLACK, if has_red { RED } else { BLACK }, WHITE, WHITE]);

        let grey = folder.convert(&file, &[&options[..], &["--grey"]].concat());
        if refreshes.contains("grey") {
            assert_eq!(quarters(&grey.unwrap()), [BLACK, DARK, WHITE, WHITE], "{name}");
        } else {
            let error = grey.unwrap_err();
            assert!(error.contains("cannot show shades") && error.contains("gdey042t81"));
        }
    };
    macro_rules! check {
        ($panel:ident, $controllers:ident, $refreshes:tt) => {{
            type P = panels::$panel;
            let has_red = <P as Panel>::Color::PLANES == 2;
            check(P::NAME, [P::WIDTH, P::HEIGHT], has_red, stringify!($refreshes))
        }};
    }
    for_each_panel!(check);
}

#[test]
fn four_shades_are_packed_bit_for_bit() {
    let folder = Folder::for_panel("shades", "gdey0213b74");
    let stripes =
        RgbImage::from_fn(122, 250, |x, _| Rgb([WHITE, LIGHT, DARK, BLACK][x as usize % 4]));
    let preview = folder.convert(&encode(stripes.clone(), ImageFormat::Png), &["--grey"]);
    assert_eq!(preview.unwrap(), stripes);
    // Dark and black, then light and black. A row's last byte has two pixels.
    let plane = |byte: u8| [&[byte; 15][..], &[byte & 0xc0]].concat().repeat(250);
    assert_eq!(folder.packed(), [plane(0b0011_0011), plane(0b0101_0101)].concat());
}

#[test]
fn a_grey_is_mixed_from_the_shades_beside_it_or_is_the_nearest() {
    let folder = Folder::for_panel("mixed", "gdey042t81");
    // Each lies a fifth of the way from `near` to `far`.
    for (grey, near, far) in [(17, BLACK, DARK), (102, DARK, LIGHT), (238, WHITE, LIGHT)] {
        let mixed = folder.convert(&plain([grey; 3]), &["--grey"]).unwrap();
        assert!((share(&mixed, near) - 0.8).abs() < 0.01, "{grey}");
        assert!((share(&mixed, far) - 0.2).abs() < 0.01, "{grey}");
        let nearest = folder.convert(&plain([grey; 3]), &["--grey", "--dither", "threshold"]);
        assert_eq!(share(&nearest.unwrap(), near), 1.0, "{grey}");
    }
    assert!(folder.convert(&plain(DARK), &["--grey=no"]).unwrap_err().contains("takes no value"));
}

/// Bars of each colour on a dull ground, whose errors must not leak into them.
#[track_caller]
fn assert_solid(folder: &Folder, codes: &[u32], ground: [u8; 3], ink: [u8; 3]) {
    for code in codes {
        let [_, color @ ..] = code.to_be_bytes();
        let is_bar = |x: u32| x % 10 < 5;
        let logo = RgbImage::from_fn(400, 300, |x, _| Rgb(if is_bar(x) { color } else { ground }));
        let preview = folder.convert(&encode(logo, ImageFormat::Bmp), &[]).unwrap();
        let specks =
            preview.enumerate_pixels().filter(|(x, _, pixel)| is_bar(*x) && pixel.0 != ink);
        assert_eq!(specks.count(), 0, "#{code:06x}");
    }
}

#[test]
fn the_strong_reds_of_logos_are_solid() {
    let reds = [
        0xed1c24, 0xe60012, 0xe50914, 0xda291c, 0xdc143c, 0xd32f2f, 0xc8102e, 0xcc0000, 0xc00000,
        0xb22222, 0xea4335, 0xf44336, 0xff3b30,
    ];
    assert_solid(&Folder::new("reds"), &reds, [170, 85, 85], RED);
    assert_solid(&Folder::for_panel("reds", "gdem042f52"), &reds, [170, 130, 60], RED);
}

#[test]
fn the_strong_yellows_of_logos_are_solid() {
    let yellows = [0xffd700, 0xffcc00, 0xfff200, 0xffc72c, 0xfbbc05, 0xffeb3b, 0xf1c40f];
    assert_solid(&Folder::for_panel("yellows", "gdem042f52"), &yellows, [170, 130, 60], YELLOW);
}

#[test]
fn four_colours_are_packed_bit_for_bit_in_both_orders() {
    let folder = Folder::for_panel("four", "gdey0213f51");
    let stripes =
        RgbImage::from_fn(122, 250, |x, _| Rgb([WHITE, YELLOW, RED, BLACK][x as usize % 4]));
    let file = encode(stripes.clone(), ImageFormat::Png);
    // Yellow and black, then yellow and red. A row's last byte has two pixels.
    let rows = [0b0101_0101, 0b0110_0110].map(|byte| [&[byte; 15][..], &[byte & 0xc0]].concat());
    assert_eq!(folder.convert(&file, &[]).unwrap(), stripes);
    assert_eq!(folder.packed(), [rows[0].repeat(250), rows[1].repeat(250)].concat());
    assert_eq!(folder.convert(&file, &["--order", "wire"]).unwrap(), stripes);
    assert_eq!(folder.packed(), rows.concat().repeat(250));
}

#[test]
fn a_colour_is_mixed_from_all_four_inks_and_a_grey_from_two() {
    let folder = Folder::for_panel("inks", "gdem042f52");
    for (color, expected) in [
        ([192, 128, 64], [0.25; 4]),
        ([255, 128, 0], [0.0, 0.5, 0.5, 0.0]),
        ([255, 255, 128], [0.5, 0.5, 0.0, 0.0]),
    ] {
        let preview = folder.convert(&plain(color), &[]).unwrap();
        let shares = [WHITE, YELLOW, RED, BLACK].map(|ink| share(&preview, ink));
        assert!(shares.iter().zip(expected).all(|(a, b)| (a - b).abs() < 0.01), "{shares:?}");
    }
    // A warm grey, between stripes of brown whose errors must not colour it.
    let is_grey = |x: u32| x % 10 < 5;
    let color = |x, _| Rgb(if is_grey(x) { [137, 128, 119] } else { [192, 128, 64] });
    let file = encode(RgbImage::from_fn(400, 300, color), ImageFormat::Bmp);
    let preview = folder.convert(&file, &[]).unwrap();
    let mut greys = preview.enumerate_pixels().filter(|(x, ..)| is_grey(*x));
    assert!(greys.all(|(.., pixel)| [WHITE, BLACK].contains(&pixel.0)));
}

#[test]
fn other_reds_still_shade() {
    let folder = Folder::new("pinks");
    let red_in = |color| share(&folder.convert(&plain(color), &[]).unwrap(), RED);
    for (color, expected) in
        [([128, 0, 0], 0.5), ([255, 128, 128], 0.5), ([224, 173, 150], 0.2), ([135, 125, 128], 0.0)]
    {
        assert!((red_in(color) - expected).abs() < 0.01, "{color:?}");
    }
    // From pink to solid red there is no sudden step.
    let steps = [128, 112, 96, 80, 64].map(|pale| red_in([255, pale, pale]));
    assert!(steps.windows(2).all(|pair| (0.01..0.2).contains(&(pair[1] - pair[0]))), "{steps:?}");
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
    let colors = RgbImage::from_fn(64, 48, |x, y| Rgb([4 * x, 5 * y, x * y / 16].map(|c| c as u8)));
    let file = encode(colors, ImageFormat::Png);
    macro_rules! check {
        ($panel:ident, $link:ident, $show:ident, $options:expr, $bytes:expr) => {
            let name = panels::$panel::NAME;
            let folder = Folder::for_panel("wire", name);
            let expected = folder.convert(&file, $options).unwrap();
            folder.convert(&file, &[$options, &["--order", "wire"][..]].concat()).unwrap();
            let wire = folder.packed();
            assert_eq!(wire.len(), $bytes, "{name}");

            let sim = Simulator::new(Model::named(name).unwrap(), Interface::FourWire);
            let mut download = Download(&wire);
            Epd::new(panels::$panel, job::$link(&sim), sim.busy(), sim.reset(), sim.delay())
                .$show(&mut download)
                .unwrap();
            let glass = image::load_from_memory(&sim.glass().to_png().unwrap()).unwrap();
            assert!(glass.into_rgb8() == expected && download.0.is_empty(), "{name}");
            drop(folder);
        };
    }
    check!(Gdem1085z51, two, show, &["--fit=stretch"][..], 163_200);
    // This chip takes the picture in both of its planes.
    check!(Gdeq0426t82, one, show, &["--fit=stretch"][..], 2 * 48_000);
    check!(Gdey0213f51, one, show, &["--fit=stretch"][..], 8000);
    check!(Gdey042t81, one, show_grey, &["--grey"][..], 30_000);

    let error = Folder::new("order").convert(&file, &["--order", "back"]).unwrap_err();
    assert!(error.contains("--order cannot be `back`"));
}
