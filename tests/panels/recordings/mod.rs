//! Checks the simulator and the driver against recordings of other drivers. The recordings are not
//! part of this crate, and the environment variable `VENDOR_TRACES` gives their folder.

mod bytes;
mod registers;
mod replay;

use std::fs;
use std::path::{Path, PathBuf};

use embedded_graphics::pixelcolor::Rgb888;
use gooddisplay_epd::SixColor;
use image::RgbImage;

/// A file named `PANEL-MODE-SOURCE.trace`, or `PANEL-MODE.trace` if the vendor's program made it.
struct Recording {
    panel: String,
    mode: String,
    source: Option<String>,
    path: PathBuf,
}

impl Recording {
    /// The recordings in all subfolders, sorted by path.
    fn all() -> Vec<Self> {
        let mut paths =
            files_in(Path::new(&std::env::var_os("VENDOR_TRACES").expect("VENDOR_TRACES")));
        paths.retain(|path| path.extension().is_some_and(|ending| ending == "trace"));
        paths.sort();
        paths.into_iter().map(Self::at).collect()
    }

    /// The recording of this panel and mode. If there are several, the vendor's is preferred.
    fn find(panel: &str, mode: &str) -> Self {
        Self::all()
            .into_iter()
            .filter(|one| one.panel.eq_ignore_ascii_case(panel) && one.mode == mode)
            .min_by_key(|one| one.source.as_ref().is_some_and(|source| source != "vendor"))
            .unwrap_or_else(|| panic!("no {mode} recording of {panel}"))
    }

    fn at(path: PathBuf) -> Self {
        let mut words = path.file_stem().unwrap().to_str().unwrap().split('-').map(String::from);
        let (panel, mode, source) = (words.next().unwrap(), words.next().unwrap(), words.next());
        Self { panel, mode, source, path }
    }

    fn text(&self) -> String {
        fs::read_to_string(&self.path).unwrap()
    }

    /// The picture that the panel should show at the end of the recording.
    fn picture(&self) -> RgbImage {
        let suffix = match self.mode.as_str() {
            "fast" => "-next",
            "grey" => "-grey",
            _ => "",
        };
        let path = self.path.with_file_name(format!("{}{suffix}.png", self.panel));
        image::open(path).unwrap().into_rgb8()
    }

    fn inks(&self) -> Vec<SixColor> {
        self.picture().pixels().map(|rgb| Rgb888::new(rgb[0], rgb[1], rgb[2]).into()).collect()
    }
}

fn files_in(folder: &Path) -> Vec<PathBuf> {
    let paths = fs::read_dir(folder).unwrap().map(|entry| entry.unwrap().path());
    paths.flat_map(|path| if path.is_dir() { files_in(&path) } else { vec![path] }).collect()
}
