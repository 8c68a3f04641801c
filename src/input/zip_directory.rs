//! Lists the entries of a ZIP archive.

use anyhow::{Context, Result, ensure};
use rawzip::{CompressionMethod, MAX_CENTRAL_DIRECTORY_RECORD_SIZE, ReaderAt, ZipLocator};

use super::region::Region;

pub const LOCAL_HEADER_SIGNATURE: &[u8] = b"PK\x03\x04";

/// How far to look for the first entry behind a launch script.
const PREFIX_BYTES: u64 = 1 << 20;

pub struct Entry {
    /// With `/` between folders, whatever the archive used.
    pub name: Box<str>,
    pub header_offset: u64,
    pub compressed_size: u64,
    pub size: u64,
    pub crc: u32,
    pub method: CompressionMethod,
    pub is_encrypted: bool,
}

/// The files in the archive, in its order. Their offsets count from the start of `region`.
pub fn list(region: &Region) -> Result<Vec<Entry>> {
    list_from(region, 0).or_else(|error| match first_header(region) {
        // A zip64 archive with a script in front has offsets that count from the script's end.
        Some(start) if start > 0 => list_from(region, start).map_err(|_| error),
        _ => Err(error),
    })
}

fn list_from(whole: &Region, start: u64) -> Result<Vec<Entry>> {
    const CUT_SHORT: &str = "its table of entries is missing, as after an unfinished download";

    let region = whole.part(start, u64::MAX);
    let mut buffer = vec![0; MAX_CENTRAL_DIRECTORY_RECORD_SIZE];
    let archive =
        ZipLocator::new().locate_in_reader(&region, &mut buffer, region.len()).ok().context(CUT_SHORT)?;

    let mut entries = Vec::new();
    let mut count = 0;
    let mut lowest_offset = None;
    let mut records = archive.entries(&mut buffer);
    while let Some(record) = records.next_entry().context("its table of entries is damaged")? {
        count += 1;
        let header_offset = record.local_header_offset().saturating_add(start);
        lowest_offset = Some(header_offset.min(lowest_offset.unwrap_or(u64::MAX)));
        if !record.is_dir() {
            entries.push(Entry {
                name: entry_name(record.file_path().as_bytes()),
                header_offset,
                compressed_size: record.compressed_size_hint(),
                size: record.uncompressed_size_hint(),
                crc: record.crc32(),
                method: record.compression_method(),
                is_encrypted: record.flags().is_encrypted(),
            });
        }
    }
    ensure!(count >= archive.entries_hint(), "its table of entries is incomplete");

    // In an archive that was cut short, the last table is that of a JAR stored inside it. Such a table
    // is not where it says it is, and leaves out the entries before that JAR.
    let mut declared_offset = [0; 4];
    region.read_exact_at(&mut declared_offset, archive.eocd_offset() + 16)?;
    let is_in_place = u64::from(u32::from_le_bytes(declared_offset)) == archive.directory_offset();
    let is_at_end = archive.end_offset() == region.len();
    let is_plain = is_at_end && (is_in_place || region.head(4)? != LOCAL_HEADER_SIGNATURE);
    ensure!(is_plain || lowest_offset == first_header(whole), CUT_SHORT);
    Ok(entries)
}

pub fn first_header(region: &Region) -> Option<u64> {
    let head = region.head(PREFIX_BYTES).ok()?;
    head.windows(4).position(|window| window == LOCAL_HEADER_SIGNATURE).map(|at| at as u64)
}

fn entry_name(raw: &[u8]) -> Box<str> {
    let name = String::from_utf8_lossy(raw);
    if raw.contains(&b'\\') { name.replace('\\', "/").into() } else { name.into() }
}
