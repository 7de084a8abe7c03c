//! Runs the built command in a folder of its own.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};
use std::sync::atomic::{AtomicU32, Ordering};

use gooddisplay_epd::sim::{Simulator, Trace};
use image::RgbImage;

/// A temporary folder, which is the command's working folder.
pub struct Folder(PathBuf);

/// How a run ended. `code` is `None` if a signal ended it.
#[derive(Debug)]
pub struct Run {
    pub code: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Folder {
    pub fn new() -> Self {
        static COUNT: AtomicU32 = AtomicU32::new(0);
        let name = format!("cli-{}-{}", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(&path).unwrap();
        Self(path)
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.join(name)
    }

    #[track_caller]
    pub fn read(&self, name: &str) -> Vec<u8> {
        fs::read(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        fs::write(self.path(name), bytes).unwrap();
    }

    #[track_caller]
    pub fn png(&self, name: &str) -> RgbImage {
        image::load_from_memory(&self.read(name)).unwrap().into_rgb8()
    }

    /// Plays a trace file into a new simulator.
    #[track_caller]
    pub fn replay(&self, name: &str) -> Simulator {
        Trace::from_bytes(&self.read(name)).unwrap().replay().unwrap()
    }

    /// The command, with the words of `line` as its arguments.
    pub fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_epd"));
        command.args(line.split_whitespace()).current_dir(&self.0).stdin(Stdio::null());
        command
    }

    pub fn epd(&self, line: &str) -> Run {
        Run::of(&mut self.command(line))
    }
}

impl Drop for Folder {
    fn drop(&mut self) {
        _ = fs::remove_dir_all(&self.0);
    }
}

impl Run {
    pub fn of(command: &mut Command) -> Self {
        let Output { status, stdout, stderr } = command.output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Self { code: status.code(), stdout: text(&stdout), stderr: text(&stderr) }
    }

    #[track_caller]
    pub fn assert_ok(&self) {
        assert_eq!((self.code, self.stderr.as_str()), (Some(0), ""));
    }

    /// It succeeded and printed nothing, so cron would send no mail.
    #[track_caller]
    pub fn assert_silent(&self) {
        self.assert_ok();
        assert_eq!(self.stdout, "");
    }

    /// It ended with this code, and its message has all these words.
    #[track_caller]
    pub fn assert_fails(&self, code: i32, words: &[&str]) {
        assert_eq!(self.code, Some(code), "{self:?}");
        assert!(words.iter().all(|word| self.stderr.contains(word)), "{words:?} in {self:?}");
    }
}

/// Black and white stripes, slanted so that a shift or a mirror would show.
pub fn stripes(width: u32, height: u32, slant: u32) -> RgbImage {
    let level = |x: u32, y: u32| if (x + slant * y) % 23 < 9 { 0 } else { 255 };
    RgbImage::from_fn(width, height, |x, y| image::Rgb([level(x, y); 3]))
}
