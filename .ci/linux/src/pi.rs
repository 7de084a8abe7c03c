//! A Raspberry Pi with a board on it: runs programs, and judges the panel afterwards.

use std::collections::BTreeSet;
use std::io::{BufRead, BufReader, Write};
use std::os::fd::OwnedFd;
use std::os::unix::net::UnixStream;
use std::path::PathBuf;
use std::process::{Command, ExitStatus, Stdio};
use std::time::Duration;
use std::{env, fs, thread};

use gooddisplay_epd::TriColor;
use gooddisplay_epd::sim::{Glass, Model, Power, Simulator, Trace};

use crate::hat::{Hat, Pins};
use crate::kernel::Kernel;

/// A program that is silent for this long hangs.
const PATIENCE: Duration = Duration::from_secs(120);

pub struct Pi {
    pub kernel: Kernel,
    pub panel: Simulator,
    /// The program's working folder. It has the images `1.pbm` and `2.pbm`.
    pub folder: PathBuf,
    /// The environment variable that has the program's path.
    pub program: &'static str,
    /// Signals that the program inherits as ignored, as under `nohup`.
    pub ignored_signals: Option<&'static str>,
}

pub struct Run {
    pub status: ExitStatus,
    pub stdout: String,
    pub stderr: String,
}

impl Pi {
    pub fn new(model: Model, pins: Pins) -> Self {
        let name = format!("stand-in-{}-{:?}", std::process::id(), thread::current().id());
        let folder = env::temp_dir().join(name);
        fs::create_dir(&folder).unwrap();
        let hat = Hat::new(model, pins);
        let panel = hat.panel.clone();
        for picture in [1, 2] {
            fs::write(folder.join(format!("{picture}.pbm")), pbm(&panel.glass(), picture)).unwrap();
        }
        Self { kernel: Kernel::new(hat), panel, folder, program: "EPD", ignored_signals: None }
    }

    pub fn run(&mut self, arguments: &str) -> Run {
        self.run_and(arguments, |_, _| {})
    }

    /// Calls `mid_refresh` with the process's ID, once its first refresh is under way.
    pub fn run_and(&mut self, arguments: &str, mid_refresh: impl FnOnce(&mut Self, u32)) -> Run {
        let (socket, childs_socket) = UnixStream::pair().unwrap();
        socket.set_read_timeout(Some(PATIENCE)).unwrap();
        let child = self.command(arguments).stdin(OwnedFd::from(childs_socket)).spawn().unwrap();

        let earlier_refreshes = self.panel.counts().refreshes;
        let (mut mid_refresh, mut claimed) = (Some(mid_refresh), BTreeSet::new());
        for request in BufReader::new(&socket).lines().map_while(Result::ok) {
            let reply = self.kernel.answer(&request, &mut claimed);
            let is_refreshing = self.panel.counts().refreshes > earlier_refreshes;
            if let Some(act) = mid_refresh.take_if(|_| is_refreshing && request.starts_with("get"))
            {
                assert_eq!(self.panel.power()[0], Power::HighVoltage);
                act(self, child.id());
            }
            // This fails if the process has been killed.
            let _ = (&socket).write_all(reply.as_bytes());
        }
        drop(socket);
        self.kernel.holders.retain(|pin, _| !claimed.contains(pin));

        let output = child.wait_with_output().unwrap();
        let text = |bytes: Vec<u8>| String::from_utf8(bytes).unwrap();
        Run { status: output.status, stdout: text(output.stdout), stderr: text(output.stderr) }
    }

    fn command(&self, arguments: &str) -> Command {
        let variable = |name: &str| env::var(name).expect("start these tests with .ci/linux/run");
        let dev = self.folder.join("dev");
        for device in self.kernel.devices() {
            fs::create_dir_all(dev.join(device.trim_start_matches("/dev/"))).unwrap();
        }
        // Without the library, the loader would only warn, and the program would open real devices.
        assert!(fs::exists(variable("PRELOAD")).unwrap());
        // `env` undoes any signals that the tests themselves inherited as ignored.
        let mut command = Command::new("env");
        command.arg("--default-signal");
        command.args(self.ignored_signals.map(|names| format!("--ignore-signal={names}")));
        command.arg(format!("LD_PRELOAD={}", variable("PRELOAD"))).env("STAND_IN_DEV", dev);
        command.arg(variable(self.program)).args(arguments.split(' '));
        command.current_dir(&self.folder).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// The panel shows that image, and is at rest.
    #[track_caller]
    pub fn assert_shows(&self, picture: u32) {
        assert!(shows(&self.panel.glass(), picture), "the panel does not show {picture}.pbm");
        self.assert_at_rest();
    }

    /// No rule was broken, and the panel is asleep, or switched off with no input left high.
    #[track_caller]
    pub fn assert_at_rest(&self) {
        assert_eq!(self.panel.violations(), []);
        let is_switched = self.kernel.hat.pins.power.is_some();
        let expected = if is_switched { Power::Off } else { Power::DeepSleep };
        assert!(self.panel.power().iter().all(|&power| power == expected));
        let levels = self.panel.levels();
        assert!(levels.cs_high && levels.cs2_high);
        assert_eq!(levels.reset_high, !is_switched);
        assert!(!is_switched || !levels.dc_high);
    }

    /// The trace draws that image on a new simulator too, and breaks no rule.
    #[track_caller]
    pub fn assert_replays(trace: &str, picture: u32) {
        let replayed = trace.parse::<Trace>().unwrap().replay().unwrap();
        assert_eq!(replayed.violations(), []);
        assert!(shows(&replayed.glass(), picture), "the replay does not show {picture}.pbm");
    }
}

impl Drop for Pi {
    fn drop(&mut self) {
        let _ = fs::remove_dir_all(&self.folder);
    }
}

impl Run {
    #[track_caller]
    pub fn assert_silent_success(&self) {
        assert_eq!((self.stdout.as_str(), self.stderr.as_str()), ("", ""));
        assert!(self.status.success(), "{}", self.status);
    }

    #[track_caller]
    pub fn assert_fails_with(&self, words: &[&str]) {
        assert_eq!(self.status.code(), Some(1), "{}", self.stderr);
        assert!(words.iter().all(|word| self.stderr.contains(word)), "{}", self.stderr);
    }
}

/// Slanted stripes, so that a shift, a mirror or swapped halves would show.
fn is_black(picture: u32, x: u32, y: u32) -> bool {
    (x + picture * y) % 23 < 9
}

fn points(glass: &Glass) -> impl Iterator<Item = (u32, u32)> {
    (0..glass.height()).flat_map(|y| (0..glass.width()).map(move |x| (x, y)))
}

fn pbm(glass: &Glass, picture: u32) -> String {
    let pixels = points(glass).map(|(x, y)| if is_black(picture, x, y) { '1' } else { '0' });
    format!("P1\n{} {}\n{}\n", glass.width(), glass.height(), pixels.collect::<String>())
}

fn shows(glass: &Glass, picture: u32) -> bool {
    let ink = |x, y| if is_black(picture, x, y) { TriColor::Black } else { TriColor::White };
    points(glass).all(|(x, y)| glass.pixel(x, y) == Some(ink(x, y)))
}
