use std::fs;
use std::io::Cursor;
use std::path::PathBuf;

use image::{DynamicImage, ImageFormat, Luma, Rgb, RgbImage, Rgba, RgbaImage};

const WHITE: [u8; 3] = [255; 3];
const BLACK: [u8; 3] = [0; 3];
const RED: [u8; 3] = [255, 0, 0];

struct Folder(PathBuf);

impl Folder {
    fn new(name: &str) -> Self {
        let path = std::env::temp_dir().join(format!("convert-{}-{name}", std::process::id()));
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    fn run(&self, file: &[u8], outputs: [&str; 2], options: &[&str]) -> Result<RgbImage, String> {
        fs::write(self.0.join("image"), file).unwrap();
        let paths =
            ["image", outputs[0], outputs[1]].map(|name| self.0.join(name).into_os_string());
        super::run(
            ["gdeh042z96".into()].into_iter().chain(paths).chain(options.iter().map(Into::into)),
        )?;
        Ok(image::open(self.0.join(outputs[1])).unwrap().into_rgb8())
    }

    fn convert(&self, file: &[u8], options: &[&str]) -> Result<RgbImage, String> {
        self.run(file, ["out.bin", "out.png"], options)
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
