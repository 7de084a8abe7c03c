//! `epd bitmap`: turns an icon or a logo into the bytes of a `Bitmap`.

use std::path::{Path, PathBuf};

use crate::error::Result;
use crate::files::{self, Kind};
use crate::picture::{self, Inking};
use crate::{catalogue, console};

const EXAMPLES: &str = "\
The image keeps its size. The command prints the line of Rust that loads the bitmap.

Examples:
  epd bitmap gdey042z98 logo.png src/logo.bin
  epd bitmap gdey029t94 sun.png src/sun.bin --dither threshold";

/// Convert an icon or a logo into a bitmap for `blit`
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The panel's model or board, which decides the inks. `epd panels` lists them
    panel: String,
    /// The image file, or `-` for standard input
    image: PathBuf,
    /// Where to write the packed bitmap
    #[arg(value_name = "OUT.bin")]
    packed: PathBuf,
    #[command(flatten)]
    inking: Inking,
}

pub fn run(args: &Args) -> Result<()> {
    let panel = catalogue::find(&args.panel)?;
    let paths = [&args.image, &args.packed].into_iter().chain(&args.inking.inks);
    files::check_distinct(&paths.map(AsRef::as_ref).collect::<Vec<&Path>>())?;
    files::check_output(&args.packed, Kind::Packed)?;
    let (packed, [width, height]) = picture::load_bitmap(panel, &args.image, &args.inking)?;
    files::write(&args.packed, &packed)?;

    // `include_bytes!` looks beside the Rust file that calls it, which is usually in `src`.
    let path = args.packed.strip_prefix("src").unwrap_or(&args.packed).to_string_lossy();
    let color = args.inking.inks_on(panel)?;
    console::say(format!(
        "let bitmap = Bitmap::<{color:?}>::new(include_bytes!({path:?}), {width}, {height}).unwrap();"
    ))
}
