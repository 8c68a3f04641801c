//! Finds class bytes in folders and archives. It never decodes a class.

mod archive;
mod folder;
mod found;
mod layout;
mod limits;
mod mistake;
mod region;
mod zip_directory;
mod zip_entry;

use std::fmt;
use std::fs::File;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use anyhow::{Context, Result, bail};
use rayon::prelude::*;

use self::archive::Archive;
pub use self::found::Found;
use self::limits::{Nesting, Totals};
use self::region::Region;
use crate::file_name::{has_extension, is_compiled};
use crate::finding::NoticeKind;
use crate::tree;

const CLASS_MAGIC: &[u8] = &[0xCA, 0xFE, 0xBA, 0xBE];
/// How many classes one thread reads before it looks for other work.
const BATCH: usize = 32;

/// Where a class came from.
#[derive(Clone, Debug)]
pub struct Origin {
    /// The class file or outermost archive on disk.
    pub file: Arc<Path>,
    /// The entry, with `!/` between nested archives.
    pub entry: Option<Box<str>>,
}

impl Origin {
    fn of_file(path: &Path) -> Origin {
        Origin { file: path.into(), entry: None }
    }

    fn join(&self, name: &str) -> Origin {
        let entry =
            self.entry.as_ref().map_or_else(|| name.into(), |outer| format!("{outer}!/{name}").into());
        Origin { file: self.file.clone(), entry: Some(entry) }
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}", self.file.display())?;
        self.entry.iter().try_for_each(|entry| write!(f, "!/{entry}"))
    }
}

/// Passes each class's bytes to `decode`, in parallel. With `needs_classes`, it fails if it is given only other things.
pub fn read<T: Send>(
    paths: &[PathBuf],
    needs_classes: bool,
    decode: &(dyn Fn(&[u8]) -> T + Sync),
) -> Result<Found<T>> {
    let reader = Reader { decode, totals: Totals::default() };
    // A build's classpath can list native libraries too.
    let is_code = |path: &Path| is_compiled(path) || has_extension(path, "zip") || holds_code(path);
    let read = |path: &PathBuf| reader.path(path, !needs_classes && !is_code(path));
    // Two steps, so that the error is that of the first bad path and not of the fastest.
    let parts: Vec<Result<Found<T>>> = paths.par_iter().map(read).collect();
    let mut parts: Vec<Found<T>> = parts.into_iter().collect::<Result<_>>()?;

    let has_classes = parts.iter().any(|part| !part.classes.is_empty());
    for (path, part) in paths.iter().map(|path| path.display()).zip(&mut parts) {
        if part.has_met_class() {
            continue;
        }
        match part.mistake.take() {
            Some(mistake) if needs_classes && !has_classes => bail!(mistake),
            // `build/libs/*.jar` and classpaths bring sources along, which should not stop the run.
            Some(mistake) => part.notice(NoticeKind::Warning, mistake),
            None if has_classes && part.notices.is_empty() => {
                part.notice(NoticeKind::Note, format!("{path} holds no class"));
            }
            None => {}
        }
    }
    Ok(Found::concat(parts))
}

/// Whether the file begins as a class or an archive does.
pub fn holds_code(path: &Path) -> bool {
    let is_code = |region: Region| {
        region.head(4).is_ok_and(|head| head == CLASS_MAGIC) || archive::begins_as_archive(&region)
    };
    path.is_file() && File::open(path).and_then(Region::of_file).is_ok_and(is_code)
}

/// As [`read`], for one archive in memory.
#[cfg(any(test, fuzzing))]
pub fn read_archive<T: Send>(bytes: Vec<u8>, decode: &(dyn Fn(&[u8]) -> T + Sync)) -> Result<Found<T>> {
    let archive = Archive::open(Origin::of_file(Path::new("a.jar")), Region::of_bytes(bytes))?;
    Reader { decode, totals: Totals::default() }.archive(&archive, Nesting::OUTERMOST)
}

struct Reader<'a, T> {
    decode: &'a (dyn Fn(&[u8]) -> T + Sync),
    totals: Totals,
}

impl<T: Send> Reader<'_, T> {
    fn path(&self, path: &Path, is_resource: bool) -> Result<Found<T>> {
        let metadata = match path.metadata().with_context(|| format!("cannot read {}", path.display())) {
            Err(error) if tree::is_link_loop(path) => return Ok(Found::skipped_resource(&error)),
            metadata => metadata?,
        };
        if metadata.is_dir() {
            self.folder(path)
        } else if metadata.is_file() {
            self.file(path, is_resource)
        } else {
            bail!("{} is a pipe or a device. Save it to a file, and pass that", path.display())
        }
    }

    /// A class or an archive, whatever its name says.
    fn file(&self, path: &Path, is_resource: bool) -> Result<Found<T>> {
        let cannot_read = || format!("cannot read {}", path.display());
        let region = match File::open(path).and_then(Region::of_file).with_context(cannot_read) {
            Err(error) if is_resource => return Ok(Found::skipped_resource(&error)),
            opened => opened?,
        };
        if region.head(4).with_context(cannot_read)? != CLASS_MAGIC {
            match Archive::open(Origin::of_file(path), region) {
                Ok(archive) => return self.archive(&archive, Nesting::OUTERMOST),
                Err(error) if is_resource => return Ok(Found::skipped_resource(&error)),
                Err(error) if !has_extension(path, "class") => return Err(error),
                // A damaged class, as it would be in a folder.
                Err(_) => {}
            }
        }
        let mut found = Found::with_capacity(1);
        self.class_file(path, &mut Vec::new(), &mut found)?;
        Ok(found)
    }

    fn class_file(&self, path: &Path, buffer: &mut Vec<u8>, found: &mut Found<T>) -> Result<()> {
        let opened = File::open(path).and_then(|file| Ok((file.metadata()?.len(), file)));
        if let Ok((size, _)) = &opened {
            limits::check_class(path.display(), *size)?;
        }
        buffer.clear();
        let read = opened.and_then(|(size, file)| {
            buffer.reserve(size as usize);
            file.take(size).read_to_end(buffer)
        });
        self.class(Origin::of_file(path), read.map(|_| buffer.as_slice()).map_err(Into::into), found);
        Ok(())
    }

    fn class(&self, origin: Origin, bytes: Result<&[u8]>, found: &mut Found<T>) {
        let cause = match bytes {
            Ok(bytes) if bytes.starts_with(CLASS_MAGIC) => {
                found.classes.push((origin, (self.decode)(bytes)));
                return;
            }
            Ok([]) => "it is empty".to_owned(),
            Ok(_) => "it is not a class file".to_owned(),
            Err(error) => format!("{error:#}"),
        };
        found.notice(NoticeKind::SkippedClass, format!("skipped {origin}: {cause}"));
    }
}

#[cfg(test)]
mod tests {
    use std::io::{Cursor, Write};

    use zip::CompressionMethod::{Deflated, Stored};
    use zip::write::SimpleFileOptions;

    use super::*;

    const CLASS: &[u8] = b"\xCA\xFE\xBA\xBE and then a class, a class, a class, a class";

    fn archive_around(library: &[u8]) -> Vec<u8> {
        let entries = [
            ("A.class", Stored, CLASS),
            ("B.class", Deflated, CLASS),
            ("lib/a.jar", Stored, library),
            ("lib/b.jar", Deflated, library),
        ];
        let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
        for (name, method, bytes) in entries.into_iter().filter(|(_, _, bytes)| !bytes.is_empty()) {
            let options =
                SimpleFileOptions::default().compression_method(method).large_file(method == Stored);
            archive.start_file(name, options).unwrap();
            archive.write_all(bytes).unwrap();
        }
        archive.finish().unwrap().into_inner()
    }

    /// For each class that was passed on, whether it was whole.
    fn read_bytes(bytes: Vec<u8>) -> Result<Vec<bool>> {
        let found = read_archive(bytes, &|bytes| bytes == CLASS)?;
        Ok(found.classes.into_iter().map(|(_, whole)| whole).collect())
    }

    #[test]
    fn damage_to_any_byte_never_passes_on_a_wrong_class() {
        let archive = archive_around(&archive_around(&[]));
        assert_eq!(read_bytes(archive.clone()).unwrap(), [true; 6]);
        for at in 0..archive.len() {
            for value in [0, 0xFF, archive[at] ^ 1] {
                let mut damaged = archive.clone();
                damaged[at] = value;
                assert!(!read_bytes(damaged).unwrap_or_default().contains(&false), "byte {at} as {value}");
            }
        }
    }

    #[test]
    fn an_archive_cut_at_any_byte_is_refused() {
        let archive = archive_around(&archive_around(&[]));
        for len in 0..archive.len() {
            assert!(read_bytes(archive[..len].to_vec()).is_err(), "cut at {len}");
        }
    }
}
