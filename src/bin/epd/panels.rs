//! `epd panels`: lists the catalogue.

use crate::catalogue::PANELS;
use crate::console;
use crate::error::Result;

/// List the panels
#[derive(Debug, clap::Args)]
pub struct Args {}

pub fn run(_: &Args) -> Result<()> {
    PANELS.iter().try_for_each(|panel| console::say(panel.name))
}
