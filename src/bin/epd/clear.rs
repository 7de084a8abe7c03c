//! `epd clear`: makes a panel white, which is how it should be stored.

use gooddisplay_epd::Rotation;

use crate::catalogue::{self, Refresh};
use crate::error::Result;
use crate::picture::{self, Look};
use crate::session;

const EXAMPLES: &str = "\
Examples:
  epd clear --panel gdey042t81 --board waveshare
  epd clear --panel gdey075t7 --board waveshare --state ~/epd.state";

/// Make a panel white with a full refresh. Do this before you store it
#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub struct Args {
    #[command(flatten)]
    session: session::Args,
}

pub fn run(args: &Args) -> Result<()> {
    let panel = catalogue::find(&args.session.panel)?;
    let white = picture::white(panel, false);
    let setup = args.session.check(panel, &[])?;
    setup.run(&Look::new(panel.inks, None)?, Rotation::Deg0, |session| {
        session.refresh_and_tell(Refresh::Full, &white)
    })
}
