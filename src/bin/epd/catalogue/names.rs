//! Finds a panel by the name on the command line.

use super::entry::{Entry, PANELS};
use crate::error::{Error, Result};

pub fn find(name: &str) -> Result<&'static Entry> {
    PANELS.iter().find(|panel| panel.name.eq_ignore_ascii_case(name)).ok_or_else(|| {
        Error::new(format!("unknown panel `{name}`"), "Run `epd panels` to list the panels.")
    })
}
