//! The report that an owner pastes into an issue. It is Markdown.

use std::fmt::{self, Display, Formatter};
use std::fs;

use super::busy::{Reading, level};
use super::steps::Step;
use crate::board::Wiring;
use crate::catalogue::Entry;
use crate::error::Error;
use crate::progress::seconds;
use crate::session::Times;

pub struct Report<'a> {
    pub panel: &'a Entry,
    /// `None` for the simulator.
    pub wiring: Option<&'a Wiring>,
    pub busy: Option<Reading>,
    /// The steps that were completed.
    pub results: Vec<(&'a Step, Times)>,
    pub error: Option<Error>,
}

impl Display for Report<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let Entry { name, inches, width, height, busy_idles_high, .. } = *self.panel;
        writeln!(f, "### epd check {}\n", env!("CARGO_PKG_VERSION"))?;
        writeln!(f, "- Panel: {name}, {inches}\", {width}x{height}")?;
        match self.wiring {
            None => writeln!(f, "- Wiring: the simulator, not a real panel")?,
            Some(wiring) => {
                writeln!(f, "- Board, and the text on the ribbon cable: (please fill in)")?;
                writeln!(f, "- Wiring: {wiring}")?;
                let [computer, kernel] =
                    ["/proc/device-tree/model", "/proc/sys/kernel/osrelease"].map(system_fact);
                writeln!(f, "- Computer: {computer}, Linux {kernel}")?;
            }
        }
        if let Some(busy) = self.busy {
            writeln!(f, "- BUSY {busy} (expected: {})", level(busy_idles_high))?;
        }
        if let Some(error) = &self.error {
            writeln!(f, "- Stopped: {}", error.to_string().lines().next().unwrap_or_default())?;
        }
        if self.results.is_empty() {
            return Ok(());
        }
        writeln!(f, "\n| Refresh | Measured | Usual | With transfer | Looked right? |")?;
        writeln!(f, "|---|---|---|---|---|")?;
        self.results.iter().try_for_each(|(step, times)| {
            let (busy, in_all) = (seconds(times.busy), seconds(times.in_all));
            let usual = usual_time(self.panel, step);
            writeln!(f, "| {} | {busy} | {usual} | {in_all} | yes / no |", step.name)
        })
    }
}

pub fn usual_time(panel: &Entry, step: &Step) -> String {
    panel.usual_time_text(step.refresh).unwrap_or_else(|| "not known".into())
}

fn system_fact(path: &str) -> String {
    let text = fs::read_to_string(path).unwrap_or_else(|_| "unknown".into());
    text.trim_end_matches(['\0', '\n']).to_owned()
}
