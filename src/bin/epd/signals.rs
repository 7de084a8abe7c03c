//! Holds signals back while the panel's high voltage is on.
//!
//! A program that is ended or stopped in mid-refresh leaves that voltage on, which ruins the panel.
//! Every wait of the driver has a limit, so a held signal is never delayed for ever.
//!
//! The signals are blocked, not caught. The kernel delivers them afterwards with their usual effect:
//! Ctrl-C ends a shell's loop, Ctrl-Z stops the program, and under `nohup` a hang-up does nothing.

#[cfg(target_os = "linux")]
use nix::sys::signal::{SigSet, SigmaskHow};

use crate::error::Result;

/// Blocks signals until it is dropped, in this thread and in the threads that it starts meanwhile.
pub struct HeldSignals {
    #[cfg(target_os = "linux")]
    blocked_before: SigSet,
}

#[cfg(target_os = "linux")]
impl HeldSignals {
    /// No other thread may be running, since the kernel would deliver a signal to that one.
    pub fn hold() -> Result<Self> {
        let blocked_before =
            SigSet::all().thread_swap_mask(SigmaskHow::SIG_BLOCK).map_err(|error| {
                crate::error::Error::new(
                    format!("cannot hold signals back during the refresh: {error}"),
                    "If epd runs in a sandbox, allow it the system call `rt_sigprocmask`.",
                )
            })?;
        Ok(Self { blocked_before })
    }
}

#[cfg(target_os = "linux")]
impl Drop for HeldSignals {
    fn drop(&mut self) {
        // This is the call that has just worked in `hold`.
        let _ = self.blocked_before.thread_set_mask();
    }
}

/// Other systems have only the simulator, which a signal cannot harm.
#[cfg(not(target_os = "linux"))]
impl HeldSignals {
    pub const fn hold() -> Result<Self> {
        Ok(Self {})
    }
}
