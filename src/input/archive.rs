//! Reads the classes of an archive, and of the archives inside it.

use anyhow::{Context, Result, anyhow};
use rawzip::CompressionMethod;
use rayon::prelude::*;

use super::limits::{self, Nesting};
use super::region::Region;
use super::zip_directory::{self, Entry, LOCAL_HEADER_SIGNATURE};
use super::zip_entry::EntryReader;
use super::{BATCH, Found, Origin, Reader, layout, mistake};

const JMOD_MAGIC: &[u8] = b"JM\x01\x00";
/// Enough of a file to tell what it is.
const HEAD_BYTES: u64 = 1024;
/// Classes differ widely in size, so longer tasks would leave threads idle at the end.
const BATCHES_PER_TASK: usize = 4;

pub struct Archive {
    origin: Origin,
    region: Region,
    entries: Vec<Entry>,
    is_jmod: bool,
}

impl Archive {
    pub fn open(origin: Origin, region: Region) -> Result<Archive> {
        let head = region.head(HEAD_BYTES).with_context(|| format!("cannot read {origin}"))?;
        let is_jmod = head.starts_with(JMOD_MAGIC);
        match zip_directory::list(&region) {
            Ok(entries) => Ok(Archive { origin, region, entries, is_jmod }),
            Err(cause) if begins_as_archive(&region) => {
                Err(cause.context(format!("cannot read the archive {origin}")))
            }
            Err(_) => {
                let what = mistake::in_file(&origin.to_string(), &head);
                Err(anyhow!("{origin} {}", what.unwrap_or("is neither a class file nor a whole archive")))
            }
        }
    }

    fn is_multi_release(&self, manifest: Option<usize>) -> bool {
        manifest.map(|index| &self.entries[index]).is_some_and(|manifest| {
            limits::check_class(&manifest.name, manifest.size).is_ok()
                && EntryReader::new(&self.region).read(manifest).is_ok_and(layout::declares_multi_release)
        })
    }
}

pub fn begins_as_archive(region: &Region) -> bool {
    region.head(4).is_ok_and(|head| {
        let is_launched = || head.starts_with(b"#!") && zip_directory::first_header(region).is_some();
        head == JMOD_MAGIC || head == LOCAL_HEADER_SIGNATURE || is_launched()
    })
}

impl<T: Send> Reader<'_, T> {
    pub(super) fn archive(&self, archive: &Archive, nesting: Nesting) -> Result<Found<T>> {
        let names: Vec<&str> = archive.entries.iter().map(|entry| &*entry.name).collect();
        if let Some(what) = mistake::in_android_package(&names) {
            return Ok(Found::mistaken(&archive.origin, what));
        }
        let place = archive.origin.to_string();
        let selection = layout::select(&names, |manifest| archive.is_multi_release(manifest));
        let entries =
            |indices: &[usize]| indices.iter().map(|&index| &archive.entries[index]).collect::<Vec<_>>();
        let classes = entries(&selection.classes);
        // The one JAR in the JDK's jmods is a second copy of some of their classes.
        let nested = if archive.is_jmod { Vec::new() } else { entries(&selection.archives) };

        if let Some(largest) = classes.iter().max_by_key(|entry| entry.size) {
            limits::check_class(archive.origin.join(&largest.name), largest.size)?;
        }
        // A lying entry can be long in the archive and short when inflated.
        let cost = |entry: &&Entry| entry.size.max(entry.compressed_size.min(archive.region.len()));
        let bytes = classes.iter().chain(&nested).map(cost).fold(0, u64::saturating_add);
        self.totals.add(&archive.origin, names.len(), bytes)?;

        let mut found = self.class_entries(archive, &classes);
        // One at a time, so that only one is in memory. Each is read in parallel.
        for entry in nested {
            found.append(self.nested_archive(archive, entry, nesting, selection.is_library(&entry.name))?);
        }
        if classes.is_empty() {
            found.explain(&place, &names, mistake::in_archive(&place, &names));
        }
        Ok(found)
    }

    fn class_entries(&self, archive: &Archive, entries: &[&Entry]) -> Found<T> {
        let read_batch = |reader: &mut EntryReader, batch: &[&Entry]| {
            let mut found = Found::with_capacity(batch.len());
            reader.expect_up_to(batch[batch.len() - 1]);
            for entry in batch {
                self.class(archive.origin.join(&entry.name), reader.read(entry), &mut found);
            }
            found
        };
        let new_reader = || EntryReader::new(&archive.region);
        Found::concat(
            entries
                .par_chunks(BATCH)
                .with_max_len(BATCHES_PER_TASK)
                .map_init(new_reader, read_batch)
                .collect(),
        )
    }

    fn nested_archive(
        &self,
        outer: &Archive,
        entry: &Entry,
        nesting: Nesting,
        is_library: bool,
    ) -> Result<Found<T>> {
        let origin = outer.origin.join(&entry.name);
        let in_memory = if entry.method == CompressionMethod::STORE { 0 } else { entry.size };
        let nesting = nesting.enter(&origin, entry.compressed_size, in_memory)?;
        let opened = EntryReader::new(&outer.region)
            .into_region(entry)
            .with_context(|| format!("cannot read the archive {origin}"))
            .and_then(|region| {
                let is_code = !layout::may_be_adapter(&entry.name) || begins_as_archive(&region);
                is_code.then(|| Archive::open(origin, region)).transpose()
            });
        match opened {
            Ok(Some(archive)) => self.archive(&archive, nesting),
            Ok(None) => Ok(Found::with_capacity(0)),
            Err(error) if is_library => Err(error),
            Err(error) => Ok(Found::skipped_resource(&error)),
        }
    }
}
