//! Where a report goes.

use std::fs::{self, OpenOptions};
use std::io::{self, ErrorKind, Write};
#[cfg(unix)]
use std::os::unix::{self, fs::MetadataExt};
use std::path::{Path, PathBuf};

use anstream::AutoStream;
use anyhow::{Context, Result, bail, ensure};

use super::paths::is_same_file;
use crate::file_name::{is_compiled, is_source};
use crate::input;

/// As many as Linux follows.
const LINK_DEPTH: usize = 40;

pub enum Output {
    Stdout,
    /// A device, a pipe or an open descriptor, which cannot be replaced.
    Stream(PathBuf),
    /// Keeps its old contents until the new ones are whole.
    File(PathBuf),
}

impl Output {
    /// Fails now, and not after the analysis, on a path that cannot be a file or that must be kept.
    /// Each of `kept` has files and what each is, such as "a model file".
    pub fn new(path: Option<&Path>, kept: &[(Vec<PathBuf>, &str)]) -> Result<Output> {
        let Some(given) = path else { return Ok(Output::Stdout) };
        let cannot_write = || format!("cannot write {}", given.display());
        let output = Output::behind_links(given).with_context(cannot_write)?;
        if let Some((_, role)) = kept.iter().find(|(files, _)| files.iter().any(|file| output.replaces(file)))
        {
            bail!("{}: it is {role}", cannot_write());
        }
        // By name and content, since what a project or a folder holds is not known yet.
        if let Output::File(real) = &output {
            let is_code =
                [given, real.as_path()].into_iter().any(|name| is_source(name) || is_compiled(name));
            let is_kept = real.exists() && (is_code || input::holds_code(real));
            ensure!(!is_kept, "{}: it holds code that a run may read", cannot_write());
        }
        Ok(output)
    }

    fn behind_links(given: &Path) -> Result<Output> {
        let mut path = given.to_owned();
        for _ in 0..LINK_DEPTH {
            if path == Path::new("-") || path == Path::new("/dev/stdout") {
                return Ok(Output::Stdout);
            }
            if path.starts_with("/dev/fd") || path.starts_with("/proc") {
                return Ok(Output::Stream(path));
            }
            let Ok(target) = path.read_link() else {
                ensure!(!path.is_dir(), "it is a folder");
                ensure!(folder_of(&path).is_dir(), "there is no folder {}", folder_of(&path).display());
                let is_stream = path.exists() && !path.is_file();
                return Ok(if is_stream { Output::Stream(path) } else { Output::File(path) });
            };
            path = folder_of(&path).join(target);
        }
        bail!("its symbolic links form a loop")
    }

    pub fn is_stdout(&self) -> bool {
        matches!(self, Output::Stdout)
    }

    pub fn replaces(&self, file: &Path) -> bool {
        matches!(self, Output::File(path) if is_same_file(path, file))
    }

    pub fn write(&self, text: &str) -> Result<()> {
        let bytes = text.as_bytes();
        let (result, place) = match self {
            Output::Stdout => {
                let mut stdout = AutoStream::always(io::stdout().lock());
                (stdout.write_all(bytes).and_then(|()| stdout.flush()), Path::new("standard output"))
            }
            Output::Stream(path) => {
                (OpenOptions::new().append(true).open(path).and_then(|mut to| to.write_all(bytes)), &**path)
            }
            Output::File(path) => (replace(path, bytes), &**path),
        };
        match result {
            // The reader, such as `head`, has all that it wants.
            Err(error) if error.kind() == ErrorKind::BrokenPipe => Ok(()),
            other => other.with_context(|| format!("cannot write {}", place.display())),
        }
    }
}

fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

fn replace(path: &Path, bytes: &[u8]) -> io::Result<()> {
    // Created like any new file, and not for its owner alone as temporary files are.
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    let mut new = tempfile::Builder::new().prefix(".impasse-").make_in(folder_of(path), create)?;
    if let Ok(old) = fs::metadata(path) {
        new.as_file().set_permissions(old.permissions())?;
        // Only root may give a file away, and anyone else's new file is rightly their own.
        #[cfg(unix)]
        let _ = unix::fs::fchown(new.as_file(), Some(old.uid()), Some(old.gid()));
    }
    new.as_file_mut().write_all(bytes)?;
    // Some file systems report a full disk only here.
    new.as_file().sync_data()?;
    new.persist(path)?;
    Ok(())
}
