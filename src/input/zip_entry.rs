//! Reads the contents of ZIP entries, into buffers that are reused.

use anyhow::{Context, Result, bail, ensure};
use libdeflater::{DecompressionError, Decompressor};
use rawzip::{CompressionMethod, ReaderAt};

use super::region::Region;
use super::zip_directory::{Entry, LOCAL_HEADER_SIGNATURE};

const LOCAL_HEADER_BYTES: u64 = 30;
/// The most that is read ahead.
const READ_BYTES: u64 = 256 << 10;
/// No deflate stream grows by more.
const DEFLATE_RATIO: u64 = 1032;
/// The inflater takes its slow path within this many bytes of the buffer's end.
const SLACK_BYTES: usize = 512;

/// One thread's view of an archive.
pub struct EntryReader<'a> {
    input: ReadAhead<'a>,
    inflater: Decompressor,
    output: Vec<u8>,
}

impl<'a> EntryReader<'a> {
    pub fn new(region: &'a Region) -> Self {
        let input = ReadAhead { region, buffer: Vec::new(), start: 0, len: 0, expected_end: 0 };
        EntryReader { input, inflater: Decompressor::new(), output: Vec::new() }
    }

    /// Says that the entries up to `last` will be read next, so that one system call can fetch them.
    pub fn expect_up_to(&mut self, last: &Entry) {
        let header = LOCAL_HEADER_BYTES + last.name.len() as u64 + 64;
        self.input.expected_end =
            last.header_offset.saturating_add(header).saturating_add(last.compressed_size);
    }

    /// The caller has checked `entry.size` against its limit.
    pub fn read(&mut self, entry: &Entry) -> Result<&[u8]> {
        let start = self.data_offset(entry)?;
        let size = usize::try_from(entry.size)?;
        let possible_size = entry.compressed_size.saturating_mul(DEFLATE_RATIO);
        ensure!(entry.size <= possible_size, "it is shorter than the archive declares");
        grow(&mut self.output, size + SLACK_BYTES)?;
        match entry.method {
            CompressionMethod::STORE => self.input.copy(start, &mut self.output[..size])?,
            CompressionMethod::DEFLATE => self.inflate(start, entry.compressed_size, size)?,
            other => bail!("it is compressed with {other}, which Java cannot read either"),
        }
        let bytes = &self.output[..size];
        ensure!(libdeflater::crc32(bytes) == entry.crc, "its checksum is wrong");
        Ok(bytes)
    }

    /// The entry as an archive of its own. A stored one is read in place.
    pub fn into_region(mut self, entry: &Entry) -> Result<Region> {
        if entry.method == CompressionMethod::STORE {
            let start = self.data_offset(entry)?;
            return Ok(self.input.region.part(start, entry.compressed_size));
        }
        let size = self.read(entry)?.len();
        self.output.truncate(size);
        Ok(Region::of_bytes(self.output))
    }

    fn data_offset(&mut self, entry: &Entry) -> Result<u64> {
        ensure!(!entry.is_encrypted, "it is encrypted");
        let header = self.input.get(entry.header_offset, LOCAL_HEADER_BYTES)?;
        ensure!(header.starts_with(LOCAL_HEADER_SIGNATURE), "its header is damaged");
        let length_at = |at: usize| u64::from(u16::from_le_bytes([header[at], header[at + 1]]));
        let start = entry.header_offset + LOCAL_HEADER_BYTES + length_at(26) + length_at(28);
        ensure!(start.saturating_add(entry.compressed_size) <= self.input.region.len(), "it is cut short");
        Ok(start)
    }

    fn inflate(&mut self, start: u64, compressed_size: u64, size: usize) -> Result<()> {
        // No packer makes data so much longer, and the rest of a lying entry is not worth its memory.
        let length = compressed_size.min(size as u64 + size as u64 / 4 + READ_BYTES);
        let output = &mut self.output[..size + SLACK_BYTES];
        match self.inflater.deflate_decompress(self.input.get(start, length)?, output) {
            Ok(inflated) if inflated == size => Ok(()),
            Ok(inflated) if inflated < size => bail!("it is shorter than the archive declares"),
            Ok(_) | Err(DecompressionError::InsufficientSpace) => {
                bail!("it is longer than the archive declares")
            }
            Err(DecompressionError::BadData) => bail!("its compressed data is damaged"),
        }
    }
}

fn grow(buffer: &mut Vec<u8>, size: usize) -> Result<()> {
    if let Some(missing) = size.checked_sub(buffer.len()) {
        buffer.try_reserve_exact(missing).ok().context("there is not enough memory to inflate it")?;
        buffer.resize(size, 0);
    }
    Ok(())
}

/// The part of the archive that was read last.
struct ReadAhead<'a> {
    region: &'a Region,
    buffer: Vec<u8>,
    start: u64,
    len: u64,
    expected_end: u64,
}

impl ReadAhead<'_> {
    fn get(&mut self, offset: u64, len: u64) -> Result<&[u8]> {
        ensure!(offset.saturating_add(len) <= self.region.len(), "it lies outside the archive");
        if offset < self.start || offset + len > self.start + self.len {
            let expected = self.expected_end.min(self.region.len()).saturating_sub(offset);
            let wanted = if expected <= READ_BYTES { expected.max(len) } else { len } as usize;
            grow(&mut self.buffer, wanted)?;
            self.len = 0;
            self.region.read_exact_at(&mut self.buffer[..wanted], offset)?;
            (self.start, self.len) = (offset, wanted as u64);
        }
        Ok(&self.buffer[(offset - self.start) as usize..][..len as usize])
    }

    fn copy(&mut self, mut offset: u64, target: &mut [u8]) -> Result<()> {
        for chunk in target.chunks_mut(READ_BYTES as usize) {
            chunk.copy_from_slice(self.get(offset, chunk.len() as u64)?);
            offset += READ_BYTES;
        }
        Ok(())
    }
}
