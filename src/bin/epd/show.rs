//! `epd show`: puts an image, or the test card, on a panel.

use std::path::{Path, PathBuf};

use crate::catalogue::{self, Refresh};
use crate::error::Result;
use crate::picture::{self, Style};
use crate::{driver, session, test_card};

const EXAMPLES: &str = "\
Examples:
  epd show --panel gdey042t81 --board waveshare photo.jpg
  epd show --panel gdey042t81 --sim glass.png --grey photo.jpg
  epd show --panel gdey075t7 --board waveshare --state ~/epd.state - < dashboard.png
  epd show --panel gdey029t94 --dc 25 --reset 17 --busy 24 --power none --rotate 90";

/// Show an image, or the test card, on a panel or on the simulator
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    /// The image file, or `-` for standard input. Without one, the test card is shown
    image: Option<PathBuf>,
    /// Use the shorter full refresh, on a panel that has one
    #[arg(long, conflicts_with = "grey")]
    quick: bool,
    #[command(flatten)]
    style: Style,
    #[command(flatten)]
    pub session: session::Args,
}

pub fn run(args: &Args) -> Result<()> {
    let (panel, style) = (catalogue::find(&args.session.panel)?, &args.style);
    if args.quick && !panel.has(Refresh::Quick) {
        return Err(driver::lacks(panel, Refresh::Quick));
    }
    let whole = match (style.inking.grey, args.quick) {
        (true, _) => Refresh::Grey,
        (false, true) => Refresh::Quick,
        (false, false) => Refresh::Full,
    };
    let inputs = [&args.image, &style.inking.inks].into_iter().flatten().map(AsRef::as_ref);
    let setup = args.session.check(panel, &inputs.collect::<Vec<&Path>>())?;
    let look = style.inking.look_on(panel)?;
    let frame = match &args.image {
        Some(path) => picture::load(panel, path, style, &look)?,
        None => test_card::frame(panel, look.inks, style.rotate)?,
    };
    setup.run(&look, style.rotate, |session| session.bring_to(&frame, whole))
}
