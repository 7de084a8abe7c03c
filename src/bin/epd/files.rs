//! Writes output files so that a failed run never damages an existing file.
//!
//! Each file is first written as a draft in the same folder, and the draft is then renamed.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use gooddisplay_epd::sim::Trace;

use crate::error::{Error, Result};

const PNG_SIGNATURE: &[u8] = b"\x89PNG\r\n\x1a\n";
/// A packed picture is never given a name like these. A shell's `*.jpg` must not make a photo an output.
const IMAGE_EXTENSIONS: [&str; 19] = [
    "avif", "bmp", "gif", "heic", "heif", "ico", "jfif", "jpeg", "jpg", "jxl", "pam", "pbm", "pgm",
    "png", "pnm", "ppm", "tif", "tiff", "webp",
];
/// The most links that Linux follows in one path.
const MOST_LINKS: usize = 40;

/// What an output file is to hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Png,
    Trace,
    /// A packed frame or bitmap.
    Packed,
}

/// Refuses an output that cannot be written, or that would replace a file of another kind.
pub fn check_output(path: &Path, kind: Kind) -> Result<()> {
    let refusal =
        |what: &str, advice: &str| Err(Error::new(what, advice).context(cannot_write(path)));
    if kind == Kind::Packed && has_image_extension(path) {
        return refusal("the output is packed bytes, and not an image", "End its name with .bin.");
    }
    check_writable(path)?;
    if !path.is_file() {
        return Ok(());
    }
    let mut start = Vec::new();
    File::open(path)
        .and_then(|file| file.take(1 << 16).read_to_end(&mut start))
        .map_err(|error| failure(path, &error))?;
    let problem = match kind {
        _ if start.is_empty() => return Ok(()),
        Kind::Png if !start.starts_with(PNG_SIGNATURE) => "it exists, and is not a PNG",
        Kind::Trace if !starts_a_trace(&start) => "it exists, and is not a trace",
        // Any bytes can be a packed picture, so only an unmistakable file is protected.
        Kind::Packed if is_png_or_jpeg(&start) => "it exists, and is an image",
        _ => return Ok(()),
    };
    refusal(problem, "Choose another name, or delete that file first.")
}

/// Refuses a file that is read-only, a folder, or in a folder that cannot be written.
pub fn check_writable(path: &Path) -> Result<()> {
    Draft::new(path, &[]).map(drop).map_err(|error| failure(path, &error))
}

/// Refuses two names for one file, so that no output replaces an input or another output.
pub fn check_distinct(paths: &[&Path]) -> Result<()> {
    for (place, first) in paths.iter().enumerate().filter(|(_, path)| !is_device(path)) {
        if let Some(second) = paths[place + 1..].iter().find(|path| resolve(path) == resolve(first))
        {
            return Err(Error::new(
                format!("{} and {} are the same file", first.display(), second.display()),
                "The input and each output must be different files.",
            ));
        }
    }
    Ok(())
}

/// Whether this is a device or a pipe, or anything else that is not a regular file.
pub fn is_device(path: &Path) -> bool {
    path.exists() && !path.is_file()
}

/// Replaces a file atomically, and keeps its permissions. A device or a pipe is written directly.
pub fn write(path: &Path, bytes: &[u8]) -> Result<()> {
    write_all(&[(path, bytes)])
}

/// As [`write`], but no file is replaced until every draft is complete.
pub fn write_all(files: &[(&Path, &[u8])]) -> Result<()> {
    let mut drafts = Vec::new();
    for &(path, bytes) in files {
        drafts.push(Draft::new(path, bytes).map_err(|error| failure(path, &error))?);
    }
    // A device can still fail, so devices go first.
    for (&(path, bytes), _) in files.iter().zip(&drafts).filter(|(_, draft)| draft.is_none()) {
        fs::write(path, bytes).map_err(|error| failure(path, &error))?;
    }
    for (&(path, _), draft) in files.iter().zip(drafts) {
        draft.map_or(Ok(()), Draft::rename).map_err(|error| failure(path, &error))?;
    }
    Ok(())
}

/// A complete copy of a file's new contents. It is deleted unless it is renamed.
struct Draft {
    path: PathBuf,
    target: PathBuf,
}

impl Draft {
    /// Returns `None` for a device or a pipe, which cannot be replaced.
    fn new(path: &Path, bytes: &[u8]) -> io::Result<Option<Self>> {
        if path.is_dir() || path.to_string_lossy().ends_with(std::path::is_separator) {
            return Err(ErrorKind::IsADirectory.into());
        }
        let existing = match fs::metadata(path) {
            Ok(existing) if !existing.is_file() => return Ok(None),
            Ok(existing) if existing.permissions().readonly() => {
                return Err(io::Error::new(ErrorKind::PermissionDenied, "it is read-only"));
            }
            // Renaming would also replace another user's file, which writing would not.
            Ok(existing) => OpenOptions::new().write(true).open(path).map(|_| Some(existing))?,
            Err(error) if error.kind() == ErrorKind::NotFound => None,
            Err(error) => return Err(error),
        };
        let (draft, mut file) = Self::create(resolve(path))?;
        if let Some(existing) = existing {
            copy_access(&existing, &file);
        }
        file.write_all(bytes)?;
        if !bytes.is_empty() {
            file.sync_all()?;
        }
        Ok(Some(draft))
    }

    fn create(target: PathBuf) -> io::Result<(Self, File)> {
        let mut attempt: u32 = 0;
        loop {
            let path = target.with_file_name(format!(".epd-{}-{attempt}.part", std::process::id()));
            match File::create_new(&path) {
                Err(error) if error.kind() == ErrorKind::AlreadyExists => attempt += 1,
                created => return created.map(|file| (Self { path, target }, file)),
            }
        }
    }

    fn rename(self) -> io::Result<()> {
        fs::rename(&self.path, &self.target)?;
        // This makes the new name survive a power cut. Not every system can sync a folder.
        if let Some(folder) = self.target.parent() {
            _ = File::open(folder).and_then(|folder| folder.sync_all());
        }
        Ok(())
    }
}

impl Drop for Draft {
    fn drop(&mut self) {
        _ = fs::remove_file(&self.path);
    }
}

/// Gives a draft the owner and the mode of the file that it replaces. Failures are ignored, because
/// only root may give a file away, and FAT has neither owners nor modes.
fn copy_access(from: &Metadata, to: &File) {
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, fchown};
        _ = fchown(to, Some(from.uid()), Some(from.gid()))
            .or_else(|_| fchown(to, None, Some(from.gid())));
    }
    _ = to.set_permissions(from.permissions());
}

/// Follows links, so that any two names of one file give the same path, even before the file exists.
fn resolve(path: &Path) -> PathBuf {
    let mut path = std::path::absolute(path).unwrap_or_else(|_| path.into());
    for _ in 0..MOST_LINKS {
        let Ok(target) = fs::read_link(&path) else { break };
        path.pop();
        path.push(target);
    }
    let in_real_folder = || Some(path.parent()?.canonicalize().ok()?.join(path.file_name()?));
    path.canonicalize().ok().or_else(in_real_folder).unwrap_or(path)
}

fn has_image_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default();
    IMAGE_EXTENSIONS.iter().any(|known| extension.eq_ignore_ascii_case(known))
}

fn is_png_or_jpeg(start: &[u8]) -> bool {
    let has_jpeg_header = matches!(start.get(6..10), Some(b"JFIF" | b"Exif"));
    start.starts_with(PNG_SIGNATURE) || start.starts_with(&[0xff, 0xd8]) && has_jpeg_header
}

/// Whether the first line that is not a comment names a panel.
fn starts_a_trace(bytes: &[u8]) -> bool {
    let mut line_ends = (1..=bytes.len()).filter(|&end| bytes[end - 1] == b'\n').take(100);
    line_ends.any(|end| Trace::from_bytes(&bytes[..end]).is_ok())
}

fn cannot_write(path: &Path) -> String {
    format!("cannot write {}", path.display())
}

fn failure(path: &Path, error: &io::Error) -> Error {
    let advice = match error.kind() {
        ErrorKind::NotFound => "Create its folder, or choose another place.",
        ErrorKind::IsADirectory => "Give the name of a file.",
        ErrorKind::PermissionDenied => {
            "Make the file and its folder writable, or choose another name."
        }
        ErrorKind::StorageFull => "Free some space, or choose another place.",
        _ => "Choose another name or place.",
    };
    Error::new(error.to_string(), advice).context(cannot_write(path))
}
