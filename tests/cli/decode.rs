//! Image files as people have them. Each gives the picture of a clean file, or a message with the cause.

use image::codecs::{png::PngEncoder, webp::WebPEncoder};
use image::metadata::Orientation;
use image::{
    DynamicImage, ExtendedColorType, ImageEncoder, ImageFormat, Rgb, RgbImage, Rgba, RgbaImage,
};
use jpeg_encoder::SamplingFactor;
use moxcms::ColorProfile;

use crate::images::*;
use crate::support::Folder;

const AS_CARD: &str = "gdem0154z90 --fit stretch --dither threshold";

#[test]
fn every_format_and_depth_gives_the_same_card() {
    use ImageFormat::{Bmp, Gif, Png, Pnm, Tiff, WebP};

    let folder = Folder::new();
    let clean = DynamicImage::from(card(64, 48));
    let mut files: Vec<Vec<u8>> =
        [Png, Bmp, Gif, WebP, Tiff, Pnm].map(|format| encode(clean.clone(), format)).into();
    files.extend([png(clean.to_rgb16()), png(clean.to_rgba16()), encode(clean.to_rgb32f(), Tiff)]);
    files.push(b"P3 2 2 # A comment.\n15 0 0 0 15 0 0 15 15 15 15 15 15\n".into());
    files.push(b"P6 2 2 255\n\0\0\0\xff\0\0\xff\xff\xff\xff\xff\xff".into());
    for (number, file) in files.iter().enumerate() {
        assert_eq!(quarters(&folder.convert(file, AS_CARD)), CARD, "file {number}");
    }
    for file in [&b"P1 2 2 1 0 0 0"[..], b"P4 2 2\n\x80\0", b"P5 2 2 3\n\0\x03\x03\x03"] {
        assert_eq!(quarters(&folder.convert(file, AS_CARD)), [BLACK, WHITE, WHITE, WHITE]);
    }
}

#[test]
fn every_kind_of_jpeg_gives_the_same_card() {
    let folder = Folder::new();
    // The decoder shrinks these by 1, 2 and 4.
    for image in [card(203, 151), card(701, 613), card(1203, 1301)] {
        let plain = jpeg(&image);
        // With its own Huffman tables, this encoder writes a scan for each component.
        let three_scans = jpeg_with(&image, |it| it.set_optimized_huffman_tables(true));
        assert_eq!(three_scans.windows(2).filter(|bytes| bytes == &[0xff, 0xda]).count(), 3);
        let after_header = 4 + usize::from(plain[5]);
        let files = [
            three_scans,
            jpeg_with(&image, |it| it.set_progressive(true)),
            jpeg_with(&image, |it| it.set_restart_interval(5)),
            jpeg_with(&image, |it| it.set_sampling_factor(SamplingFactor::R_4_2_2)),
            jpeg_with(&image, |it| it.set_sampling_factor(SamplingFactor::R_4_4_4)),
            [&plain[..after_header], &[0; 4], &plain[after_header..]].concat(),
            [&plain[..], b"A motion photo ends with a video. \xff\xd8\xff"].concat(),
            with_exif(&plain, &jpeg(&flat(BLUE))),
            plain,
        ];
        for (number, file) in files.iter().enumerate() {
            let preview = folder.convert(file, AS_CARD);
            let wrong =
                preview.pixels().zip(card(200, 200).pixels()).filter(|(a, b)| a != b).count();
            assert!(wrong <= 400, "file {number}: {wrong} pixels are wrong, more than two edges");
        }
    }
}

#[test]
fn grey_and_cmyk_jpegs_are_read() {
    use jpeg_encoder::ColorType::{Cmyk, CmykAsYcck, Luma};

    let folder = Folder::new();
    for (color_type, pixel, ink) in [
        (Luma, &[40][..], BLACK),
        (Luma, &[220], WHITE),
        (Cmyk, &[0, 255, 255, 0], RED),
        (Cmyk, &[0, 0, 0, 255], BLACK),
        (CmykAsYcck, &[0, 255, 255, 0], RED),
        (CmykAsYcck, &[0, 0, 0, 0], WHITE),
    ] {
        let mut file = Vec::new();
        let encoder = jpeg_encoder::Encoder::new(&mut file, 95);
        encoder.encode(&pixel.repeat(256), 16, 16, color_type).unwrap();
        assert_eq!(share(&folder.convert(&file, AS_CARD), ink), 1.0, "{color_type:?} {pixel:?}");
    }
}

#[test]
fn transparency_lies_over_white() {
    let folder = Folder::new();
    let layer =
        RgbaImage::from_fn(200, 200, |x, y| Rgba([0, 0, 0, (x / 100 + y / 100 * 2) as u8 * 85]));
    let layer = DynamicImage::from(layer);
    for file in [png(layer.clone()), png(layer.to_luma_alpha16()), encode(layer, ImageFormat::WebP)]
    {
        let preview = folder.convert(&file, "gdey0154d67 --grey");
        assert_eq!(quarters(&preview), [WHITE, LIGHT, DARK, BLACK]);
    }
}

/// Encodes an image, after `set_up` has given the encoder its metadata.
fn write<E: ImageEncoder>(mut encoder: E, image: &RgbImage, set_up: impl FnOnce(&mut E)) {
    set_up(&mut encoder);
    encoder.write_image(image, image.width(), image.height(), ExtendedColorType::Rgb8).unwrap();
}

#[test]
fn every_orientation_is_followed_wherever_the_file_keeps_it() {
    let folder = Folder::new();
    for code in 1..=8 {
        let (stored, exif) = (card(241, 120), exif(code));
        let mut upright = DynamicImage::from(stored.clone());
        upright.apply_orientation(Orientation::from_exif(code).unwrap());
        let mut webp = Vec::new();
        write(WebPEncoder::new_lossless(&mut webp), &stored, |it| {
            it.set_exif_metadata([b"Exif\0\0", &exif[..]].concat()).unwrap();
        });
        let before = png_with(&stored, &[(b"eXIf", &exif)], &[]);
        let after = png_with(&stored, &[], &[(b"eXIf", &exif)]);
        for fit in ["contain", "none"] {
            let options = format!("gdem0154z90 --dither threshold --fit {fit}");
            let expected = folder.convert(&png(upright.clone()), &options);
            for file in [&before, &after, &webp] {
                assert!(folder.convert(file, &options) == expected, "orientation {code}, {fit}");
            }
        }
        let preview = folder.convert(&with_exif(&jpeg(&stored), &exif), AS_CARD);
        assert_eq!(quarters(&preview), quarters(&upright.into_rgb8()), "orientation {code}");
    }
}

/// The share of each ink in a flat picture, on a six-colour panel.
fn mix(folder: &Folder, file: &[u8]) -> [f64; 6] {
    let preview = folder.convert(file, "gdep040e01 --fit stretch");
    [WHITE, BLACK, RED, YELLOW, GREEN, BLUE].map(|ink| share(&preview, ink))
}

#[test]
fn other_colour_spaces_are_converted_to_srgb() {
    let folder = Folder::new();
    let [p3, adobe] = [ColorProfile::new_display_p3(), ColorProfile::new_adobe_rgb()]
        .map(|it| it.encode().unwrap());
    // These are sRGB's 60, 150, 130, by the matrices and curves of CSS Color 4.
    let (in_p3, in_adobe, linear) =
        (flat([85, 148, 131]), flat([97, 149, 130]), flat([12, 78, 57]));
    let (mut p3_png, mut p3_webp) = (Vec::new(), Vec::new());
    write(PngEncoder::new(&mut p3_png), &in_p3, |it| it.set_icc_profile(p3.clone()).unwrap());
    write(WebPEncoder::new_lossless(&mut p3_webp), &in_p3, |it| {
        it.set_icc_profile(p3.clone()).unwrap()
    });
    let adobe_points =
        [31270_u32, 32900, 64000, 33000, 21000, 71000, 15000, 6000].map(u32::to_be_bytes);
    let files = [
        p3_png,
        p3_webp,
        tiff_with_profile(&in_p3, &p3),
        jpeg_with(&in_p3, |it| it.add_icc_profile(&p3).unwrap()),
        png_with(&in_p3, &[(b"cICP", &[12, 13, 0, 1])], &[]),
        jpeg_with(&in_adobe, |it| it.add_icc_profile(&adobe).unwrap()),
        with_exif(&jpeg(&in_adobe), b"MM\0*\0\0\0\x08\0\x01\0\x01\0\x02\0\0\0\x04R03\0\0\0\0\0"),
        png_with(&in_adobe, &[(b"cHRM", &adobe_points.concat())], &[]),
        png_with(&linear, &[(b"gAMA", &100_000_u32.to_be_bytes())], &[]),
    ];
    let clean = mix(&folder, &png(flat([60, 150, 130])));
    let distance = |file: &[u8]| -> f64 {
        mix(&folder, file).iter().zip(clean).map(|(a, b)| (a - b).abs()).sum()
    };
    let ignored = distance(&png(in_p3));
    for (number, file) in files.iter().enumerate() {
        let followed = distance(file);
        assert!(followed < ignored / 3.0, "file {number}: {followed} against {ignored}");
    }
}

#[test]
fn a_grey_profile_is_followed() {
    let (folder, mut file) = (Folder::new(), Vec::new());
    let mut encoder = PngEncoder::new(&mut file);
    encoder.set_icc_profile(ColorProfile::new_gray_with_gamma(1.0).encode().unwrap()).unwrap();
    // 40% of the light is 170 in sRGB.
    encoder.write_image(&[102], 1, 1, ExtendedColorType::L8).unwrap();
    assert_eq!(share(&folder.convert(&file, "gdey0154d67 --grey --dither threshold"), LIGHT), 1.0);
}

#[test]
fn marks_of_srgb_change_nothing_and_a_damaged_profile_gets_a_warning() {
    let folder = Folder::new();
    let image = RgbImage::from_fn(200, 200, |x, y| Rgb([x as u8, y as u8, 20]));
    let clean = folder.convert(&png(image.clone()), "gdem0154f51h");
    let with_profile = |profile: Vec<u8>| {
        let mut file = Vec::new();
        write(PngEncoder::new(&mut file), &image, |it| it.set_icc_profile(profile).unwrap());
        file
    };
    let points = [31270_u32, 32900, 64000, 33000, 30000, 60000, 15000, 6000].map(u32::to_be_bytes);
    for file in [
        with_profile(ColorProfile::new_srgb().encode().unwrap()),
        png_with(&image, &[(b"gAMA", &45_455_u32.to_be_bytes()), (b"cHRM", &points.concat())], &[]),
        png_with(&image, &[(b"sRGB", &[0]), (b"gAMA", &100_000_u32.to_be_bytes())], &[]),
    ] {
        assert!(folder.convert(&file, "gdem0154f51h") == clean);
    }
    let run = folder.try_convert(&with_profile(vec![7; 200]), "gdem0154f51h --pure");
    assert!(run.code == Some(0) && run.stderr.contains("colour profile"), "{run:?}");
    assert!(folder.png("out.png") == clean);
}

#[test]
fn a_file_that_is_cut_short_or_scrambled_is_refused() {
    use ImageFormat::{Bmp, Gif, Png, Pnm, Tiff, WebP};

    let folder = Folder::new();
    let image = RgbImage::from_fn(96, 64, |x, y| {
        Rgb([x * y % 4 * 80, x % 5 * 60, y % 8 * 30].map(|c| c as u8))
    });
    let whole = [Png, Bmp, Gif, WebP, Tiff, Pnm].map(|format| encode(image.clone(), format));
    let jpegs = [jpeg(&image), jpeg_with(&image, |it| it.set_progressive(true))];
    let mut files: Vec<Vec<u8>> =
        whole.iter().chain(&jpegs).map(|file| file[..file.len() * 3 / 4].into()).collect();
    // Some programs add an end marker to a download that broke off.
    files.push([&jpegs[0][..jpegs[0].len() * 3 / 4], &[0xff, 0xd9]].concat());
    let mut scrambled = jpegs[0].clone();
    scrambled[jpegs[0].len() * 3 / 4..][..4].copy_from_slice(&[0xff, 0x42, 0xff, 0x42]);
    files.push(scrambled);
    for file in files {
        folder
            .try_convert(&file, AS_CARD)
            .assert_fails(1, &["cannot use image", "damaged", "again"]);
        assert_eq!(folder.names(), ["image"]);
    }
}

#[test]
fn a_file_of_another_format_is_named() {
    let folder = Folder::new();
    for (file, words) in [
        (&b"\0\0\0\x18ftypheic\0\0\0\0mif1heic"[..], "HEIC"),
        (b"\0\0\0\x18ftypmif1\0\0\0\0mif1avif", "AVIF"),
        (b"\xff\x0a\xfa", "JPEG XL"),
        (b"%PDF-1.7", "PDF"),
        (b"<?xml version=\"1.0\"?>\n<svg>", "SVG"),
        (b"<!DOCTYPE html><title>404</title>", "HTML"),
        (b"Some text", "not a PNG, JPEG"),
        (b"", "empty"),
    ] {
        folder.try_convert(file, AS_CARD).assert_fails(1, &[words]);
    }
    folder.epd("convert gdem0154z90 missing.png out.bin").assert_fails(1, &["missing.png", "name"]);
}

/// A grey JPEG of any size. Its Huffman tables have one code each, so that a block is two zero bits.
fn huge_jpeg(width: u16, height: u16) -> Vec<u8> {
    let table = |class: u8| [&[0xff, 0xc4, 0, 20, class, 1][..], &[0; 16]].concat();
    // Each square of 16 pixels has four blocks of brightness and two of colour.
    let blocks = usize::from(width.div_ceil(16)) * usize::from(height.div_ceil(16)) * 6;
    [
        &[0xff, 0xd8, 0xff, 0xdb, 0, 67, 0][..],
        &[1; 64],
        &[0xff, 0xc0, 0, 17, 8],
        &height.to_be_bytes(),
        &width.to_be_bytes(),
        &[3, 1, 0x22, 0, 2, 0x11, 0, 3, 0x11, 0],
        &table(0x00),
        &table(0x10),
        &[0xff, 0xda, 0, 12, 3, 1, 0, 2, 0, 3, 0, 0, 63, 0],
        &vec![0; blocks.div_ceil(4)],
        &[0xff, 0xd9],
    ]
    .concat()
}

#[test]
fn a_file_beyond_the_limits_is_refused_by_its_header() {
    let folder = Folder::new();
    for (file, words) in [
        (huge_jpeg(16_000, 16_000), "250 megapixels"),
        (b"P5 20000 20000 255\n".into(), "250 megapixels"),
        (b"P5 70000 1 255\n".into(), "65535"),
        (b"P6 15000 15000 65535\n".into(), "limit is 1024"),
    ] {
        folder.try_convert(&file, AS_CARD).assert_fails(1, &["too large", words, "Scale"]);
    }
    std::fs::File::create(folder.path("big")).unwrap().set_len((512 << 20) + 1).unwrap();
    folder.epd("convert gdem0154z90 big out.bin").assert_fails(1, &["too large", "512 MiB"]);
}

#[test]
#[cfg(target_os = "linux")]
fn a_huge_photo_converts_in_little_memory_or_gets_a_clear_error() {
    let folder = Folder::new();
    folder.write("huge.jpg", with_exif(&huge_jpeg(12_000, 9000), &exif(6)));
    let convert = "ulimit -v 262144; $EPD convert gdey042t81 huge.jpg out.bin out.png --pure";
    folder.shell(&format!("{convert} --grey --dither threshold")).assert_ok();
    // Upright, the photo is 225 pixels wide.
    assert_eq!(share(&folder.png("out.png"), WHITE), 175.0 / 400.0);
    folder.shell(&format!("{convert} --fit none")).assert_fails(1, &["not enough memory", "Scale"]);
    folder.shell("$EPD convert gdey042t81 - out.bin </dev/zero").assert_fails(1, &["not a PNG"]);
}
