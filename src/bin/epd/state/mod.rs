//! `--state`: what a panel shows, kept in a file from one run to the next.

mod care;
mod format;

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::Path;

use crate::catalogue::{Entry, Refresh};
use crate::error::{Error, Result};
use crate::{files, picture};
pub use format::State;

/// Far more than any panel's frame. A larger file is only read far enough to tell what it is.
const MOST_BYTES: u64 = 4 << 20;
const GIVE_ANOTHER: &str = "Give --state a file of its own. It need not exist yet.";

impl State {
    /// Reads a state file. Returns `None` if it does not tell what this panel shows: it is missing,
    /// damaged, in doubt or for another panel. Any other kind of file is an error.
    pub fn load(path: &Path, panel: &Entry) -> Result<Option<Self>> {
        let name = path.display();
        let bytes = match read_regular_file(path) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(None),
            Err(error) => {
                return Err(Error::new(format!("cannot read {name}: {error}"), GIVE_ANOTHER));
            }
            Ok(bytes) => bytes,
        };
        if !format::is_state_file(&bytes) {
            let what = format!("{name} is not a state file, so it is left as it is");
            return Err(Error::new(what, GIVE_ANOTHER));
        }
        Ok(Self::from_bytes(&bytes).filter(|state| !state.in_doubt && state.fits(panel)))
    }

    /// Replaces the file atomically.
    pub fn save(&self, path: &Path) -> Result<()> {
        files::write(path, &self.to_bytes())
    }

    /// The state once `refresh` has shown `frame`. It is in doubt until the caller says otherwise.
    pub fn after(
        before: Option<&Self>,
        panel: &Entry,
        refresh: Refresh,
        frame: &[u8],
        is_simulated: bool,
    ) -> Self {
        Self {
            panel: panel.name.to_owned(),
            frame: frame.to_vec(),
            care: care::record(before.map(|state| state.care).unwrap_or_default(), refresh),
            in_doubt: true,
            is_grey: refresh == Refresh::Grey,
            is_simulated,
        }
    }

    /// The refresh that brings the panel to `frame`, or `None` if it needs none. `whole` is the full,
    /// quick or grey refresh that would be used without a state.
    pub fn refresh_for(&self, panel: &Entry, frame: &[u8], whole: Refresh) -> Option<Refresh> {
        let to_grey = whole == Refresh::Grey;
        if care::full_refresh_due(panel, self.care) || self.is_grey != to_grey {
            Some(whole)
        } else if self.frame == frame {
            None
        } else if panel.has(Refresh::Fast) && !to_grey {
            Some(Refresh::Fast)
        } else {
            Some(whole)
        }
    }

    fn fits(&self, panel: &Entry) -> bool {
        self.panel == panel.name
            && (!self.is_grey || panel.has(Refresh::Grey))
            && self.frame.len() == picture::white(panel, self.is_grey).len()
    }
}

fn read_regular_file(path: &Path) -> io::Result<Vec<u8>> {
    // Opening a named pipe would block, and a device would keep nothing.
    if !fs::metadata(path)?.is_file() {
        return Err(io::Error::other("it is not a regular file"));
    }
    let mut bytes = Vec::new();
    File::open(path)?.take(MOST_BYTES).read_to_end(&mut bytes)?;
    Ok(bytes)
}
