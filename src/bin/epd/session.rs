//! What `show`, `clear` and `check` share: opening a panel, refreshing it, and writing the files.

use std::path::{Path, PathBuf};
use std::time::Duration;

use gooddisplay_epd::Rotation;
use gooddisplay_epd::sim::{Interface, Simulator};

use crate::board::{self, Wiring};
use crate::catalogue::{Entry, Refresh};
use crate::error::Result;
use crate::files::{self, Kind};
use crate::picture::Look;
use crate::signals::HeldSignals;
use crate::state::State;
use crate::wires::Wires;
use crate::{driver, progress};

/// Which panel to use, and where it is.
#[derive(Debug, clap::Args)]
#[group(skip)]
#[command(about = None, long_about = None)]
pub struct Args {
    /// The panel's model or its board's name. `epd panels` lists them
    #[arg(long)]
    pub panel: String,
    /// Use the simulator in place of hardware, and save what it shows
    #[arg(long, value_name = "OUT.png", conflicts_with = "wiring")]
    pub sim: Option<PathBuf>,
    /// Save the --sim PNG in pure colours, instead of the panel's duller ones
    #[arg(long)]
    pub pure: bool,
    /// Record the SPI traffic and the resets, for `epd replay`
    #[arg(long, value_name = "FILE")]
    trace: Option<PathBuf>,
    /// Remember the picture in this file. `show` then skips an unchanged picture, and uses a fast
    /// (partial) refresh where it can
    #[arg(long, value_name = "FILE")]
    state: Option<PathBuf>,
    #[command(flatten)]
    pub wiring: board::Args,
}

/// A command line that has been checked, with nothing opened yet.
pub struct Setup<'a> {
    args: &'a Args,
    panel: &'static Entry,
    /// `None` for the simulator.
    pub wiring: Option<Wiring>,
}

/// An open panel. On hardware its pins are claimed, which keeps any other run from using the panel,
/// and so from reading or writing its state file.
pub struct Session<'a> {
    args: &'a Args,
    pub wires: Wires,
    simulator: Option<Simulator>,
    /// What the panel shows, if that is known.
    state: Option<State>,
    /// A signal waits from the start of a refresh until the files are written, or until a pause.
    held_signals: Option<HeldSignals>,
}

/// How long a refresh took.
#[derive(Clone, Copy, Debug)]
pub struct Times {
    /// The refresh itself, as BUSY showed it.
    pub busy: Duration,
    /// With the reset, the transfer and the power-off.
    pub in_all: Duration,
}

impl Args {
    /// Finds the mistakes that can be found before the panel is touched. `inputs` are the files that
    /// the run reads.
    pub fn check(&self, panel: &'static Entry, inputs: &[&Path]) -> Result<Setup<'_>> {
        let wiring = self.sim.is_none().then(|| self.wiring.wiring(panel)).transpose()?;
        let outputs = [&self.sim, &self.trace, &self.state].into_iter().flatten();
        let paths: Vec<&Path> = inputs.iter().copied().chain(outputs.map(AsRef::as_ref)).collect();
        files::check_distinct(&paths)?;
        for (output, kind) in [(&self.sim, Kind::Png), (&self.trace, Kind::Trace)] {
            output.as_deref().map_or(Ok(()), |path| files::check_output(path, kind))?;
        }
        Ok(Setup { args: self, panel, wiring })
    }
}

impl<'a> Setup<'a> {
    /// Opens the panel and calls `work`. The PNG and the trace are written even if that fails.
    /// `look` and `rotation` are for the PNG.
    pub fn run<T>(
        &self,
        look: &Look,
        rotation: Rotation,
        work: impl FnOnce(&mut Session<'a>) -> Result<T>,
    ) -> Result<T> {
        let mut session = match &self.wiring {
            Some(wiring) => self.open_devices(wiring)?,
            None => self.open_simulator()?,
        };
        let outcome = work(&mut session);
        let written = session.write_files(look, rotation);
        outcome.and_then(|value| written.map(|()| value))
    }

    fn open_devices(&self, wiring: &Wiring) -> Result<Session<'a>> {
        let wires = Wires::new(self.panel, board::open(wiring)?);
        let state = self.load_state()?.filter(|state| !state.is_simulated);
        Ok(Session { args: self.args, wires, simulator: None, state, held_signals: None })
    }

    /// The simulated panel starts with the stored picture, as a real one would.
    fn open_simulator(&self) -> Result<Session<'a>> {
        let state = self.load_state()?;
        let simulator = match &state {
            Some(state) => {
                let refresh = if state.is_grey { Refresh::Grey } else { Refresh::Full };
                driver::show_on_simulator(self.panel, refresh, &state.frame)?.0
            }
            None => Simulator::new(self.panel.model(), Interface::FourWire),
        };
        let wires = Wires::new(self.panel, Box::new(simulator.clone()));
        Ok(Session {
            args: self.args,
            wires,
            simulator: Some(simulator),
            state,
            held_signals: None,
        })
    }

    fn load_state(&self) -> Result<Option<State>> {
        self.args.state.as_deref().map_or(Ok(None), |path| State::load(path, self.panel))
    }
}

impl Session<'_> {
    /// Shows a packed frame with as little refreshing as the state allows. `whole` is the full, quick
    /// or grey refresh that is used when a fast one will not do.
    pub fn bring_to(&mut self, frame: &[u8], whole: Refresh) -> Result<()> {
        let panel = self.wires.panel();
        let needed = match &self.state {
            Some(state) => state.refresh_for(panel, frame, whole),
            None => Some(whole),
        };
        match needed {
            Some(refresh) => self.refresh_and_tell(refresh, frame),
            None => {
                progress::note(&format!("{}: the picture is unchanged", panel.name));
                Ok(())
            }
        }
    }

    /// As [`refresh`](Self::refresh), and says on a terminal how long it took.
    pub fn refresh_and_tell(&mut self, refresh: Refresh, frame: &[u8]) -> Result<()> {
        let time = progress::seconds(self.refresh(refresh, frame)?.in_all);
        progress::note(&format!("{}: {refresh} refresh done in {time}", self.wires.panel().name));
        Ok(())
    }

    /// Shows a packed frame. The state file is in doubt meanwhile, and stays so after an error.
    pub fn refresh(&mut self, refresh: Refresh, frame: &[u8]) -> Result<Times> {
        if self.held_signals.is_none() {
            self.held_signals = Some(HeldSignals::hold()?);
        }
        let (panel, before) = (self.wires.panel(), self.state.take());
        let mut after = State::after(before.as_ref(), panel, refresh, frame, self.is_simulated());
        self.save_state(&after)?;

        let spinner = progress::spinner(panel, refresh);
        let start = self.wires.now();
        match (refresh, before) {
            (Refresh::Fast, Some(old)) => driver::update(&self.wires, &old.frame, frame)?,
            _ => drop(driver::show(&self.wires, refresh, frame)?),
        }
        let times =
            Times { busy: self.wires.take_longest_busy(), in_all: self.wires.now() - start };
        drop(spinner);

        after.in_doubt = false;
        self.save_state(&after)?;
        self.state = Some(after);
        Ok(times)
    }

    /// Lets any signal through, and waits. The panel is off between refreshes.
    pub fn pause(&mut self, time: Duration) {
        self.held_signals = None;
        self.wires.sleep(time);
    }

    fn is_simulated(&self) -> bool {
        self.simulator.is_some()
    }

    fn save_state(&self, state: &State) -> Result<()> {
        self.args.state.as_deref().map_or(Ok(()), |path| state.save(path))
    }

    fn write_files(&mut self, look: &Look, rotation: Rotation) -> Result<()> {
        let mut outputs: Vec<(&Path, Vec<u8>)> = Vec::new();
        if let (Some(path), Some(simulator)) = (&self.args.sim, &self.simulator) {
            let png = look.png(&simulator.glass().upright(rotation), self.args.pure)?;
            outputs.push((path, png));
        }
        if let Some(path) = &self.args.trace {
            outputs.push((path, self.wires.trace().into_bytes()));
        }
        // Writing to a pipe can wait for ever, so a signal must be able to end it.
        if outputs.iter().any(|(path, _)| files::is_device(path)) {
            self.held_signals = None;
        }
        let outputs: Vec<(&Path, &[u8])> =
            outputs.iter().map(|(path, bytes)| (*path, bytes.as_slice())).collect();
        files::write_all(&outputs)
    }
}
