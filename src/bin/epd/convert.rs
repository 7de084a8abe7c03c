//! `epd convert`: turns an image into a packed frame for `include_bytes!`.

use std::path::{Path, PathBuf};

use crate::catalogue::{self, Refresh};
use crate::error::{Error, Result};
use crate::files::{self, Kind};
use crate::picture::{self, Style};
use crate::{console, driver};

const EXAMPLES: &str = "\
Examples:
  epd convert gdep073e01 photo.jpg photo.bin preview.png --fit cover
  epd convert gdey029t94 label.png label.bin --rotate 90 --dither threshold
  epd convert \"waveshare 4.2 v2\" photo.jpg photo.bin --grey";

/// Convert an image into a packed frame for firmware
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The panel's model or board. `epd panels` lists them
    panel: String,
    /// A PNG, JPEG, BMP, GIF, WebP, TIFF, PBM, PGM or PPM file, or `-` for standard input
    image: PathBuf,
    /// Where to write the packed frame
    #[arg(value_name = "OUT.bin")]
    packed: PathBuf,
    /// Where to write a picture of the simulated panel
    #[arg(value_name = "PREVIEW.png")]
    preview: Option<PathBuf>,
    #[command(flatten)]
    style: Style,
    /// The order of the bytes in OUT.bin
    #[arg(long, value_enum, default_value_t)]
    order: Order,
    /// Write the preview in pure colours, not as the panel would look
    #[arg(long)]
    pub pure: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
enum Order {
    /// A packed frame, for `Frame::from_bytes`
    #[default]
    Frame,
    /// As the driver asks for the bytes, for a `Source` that cannot seek
    Wire,
}

pub fn run(args: &Args) -> Result<()> {
    let (panel, style) = (catalogue::find(&args.panel)?, &args.style);
    check_files(args)?;
    let look = style.inking.look_on(panel)?;
    let mut packed = picture::load(panel, &args.image, style, &look)?;

    let mut preview = None;
    if args.preview.is_some() || args.order == Order::Wire {
        // The picture goes through the driver, as it will in firmware.
        let refresh = if style.inking.grey { Refresh::Grey } else { Refresh::Full };
        let (simulator, asked_for) = driver::show_on_simulator(panel, refresh, &packed)?;
        if args.order == Order::Wire {
            packed = asked_for;
        }
        if let Some(path) = args.preview.as_deref() {
            preview = Some((path, look.png(&simulator.glass().upright(style.rotate), args.pure)?));
        }
    }
    let mut outputs: Vec<(&Path, &[u8])> = vec![(&args.packed, &packed)];
    outputs.extend(preview.as_ref().map(|(path, png)| (*path, png.as_slice())));
    files::write_all(&outputs)?;

    console::say(format!(
        "{}: {} bytes for {}{}{}{}",
        args.packed.display(),
        packed.len(),
        panel.name,
        if style.inking.grey { " in grey" } else { "" },
        if args.order == Order::Wire { ", in wire order" } else { "" },
        preview.map_or(String::new(), |(path, _)| format!("; preview in {}", path.display())),
    ))
}

fn check_files(args: &Args) -> Result<()> {
    let optional = [&args.preview, &args.style.inking.inks].into_iter().flatten();
    let paths = [&args.image, &args.packed].into_iter().chain(optional);
    files::check_distinct(&paths.map(AsRef::as_ref).collect::<Vec<&Path>>())?;
    files::check_output(&args.packed, Kind::Packed)?;
    let Some(preview) = &args.preview else { return Ok(()) };
    if preview.extension().is_some_and(|extension| !extension.eq_ignore_ascii_case("png")) {
        return Err(Error::new(
            format!("cannot write {}: the preview is a PNG", preview.display()),
            "Name the preview like PREVIEW.png.",
        ));
    }
    files::check_output(preview, Kind::Png)
}
