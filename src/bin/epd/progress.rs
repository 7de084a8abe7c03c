//! Progress on a terminal. Anywhere else nothing is printed, so that cron sends no mail.

use std::io::{IsTerminal, stderr};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish};

use crate::catalogue::{Entry, Refresh};
use crate::console;

/// A spinner that is shown until it is dropped.
///
/// Its own thread draws it. A terminal that stalls, as after Ctrl-S, must not stall the refresh.
pub fn spinner(panel: &Entry, refresh: Refresh) -> ProgressBar {
    if !stderr().is_terminal() {
        return ProgressBar::hidden();
    }
    let usual = panel.usual_time_text(refresh).map(|time| format!(", usually {time}"));
    let usual = usual.unwrap_or_default();
    let message = format!("{}: {refresh} refresh{usual}. Ctrl-C waits for its end.", panel.name);
    let spinner =
        ProgressBar::new_spinner().with_message(message).with_finish(ProgressFinish::AndClear);
    spinner.tick();
    spinner.enable_steady_tick(Duration::from_millis(120));
    spinner
}

/// Prints a line, but only on a terminal.
pub fn note(line: &str) {
    if stderr().is_terminal() {
        console::warn(line);
    }
}

pub fn seconds(time: Duration) -> String {
    format!("{:.1} s", time.as_secs_f64())
}
