//! A range of a file or of memory that many threads read at once, with no lock.

use std::fs::File;
use std::io;
use std::sync::Arc;

use rawzip::{FileReader, ReaderAt};

#[derive(Clone)]
pub struct Region {
    storage: Arc<dyn ReaderAt + Send + Sync>,
    start: u64,
    len: u64,
}

impl Region {
    pub fn of_file(file: File) -> io::Result<Region> {
        let len = file.metadata()?.len();
        Ok(Region { storage: Arc::new(FileReader::from(file)), start: 0, len })
    }

    pub fn of_bytes(bytes: Vec<u8>) -> Region {
        Region { len: bytes.len() as u64, storage: Arc::new(bytes), start: 0 }
    }

    pub fn len(&self) -> u64 {
        self.len
    }

    /// As much of the given range as lies in this region.
    pub fn part(&self, offset: u64, len: u64) -> Region {
        let offset = offset.min(self.len);
        Region { storage: self.storage.clone(), start: self.start + offset, len: len.min(self.len - offset) }
    }

    /// The first `len` bytes, or all if there are fewer.
    pub fn head(&self, len: u64) -> io::Result<Vec<u8>> {
        let mut bytes = vec![0; len.min(self.len) as usize];
        self.read_exact_at(&mut bytes, 0)?;
        Ok(bytes)
    }
}

impl ReaderAt for Region {
    fn read_at(&self, buffer: &mut [u8], offset: u64) -> io::Result<usize> {
        match self.len.saturating_sub(offset).min(buffer.len() as u64) as usize {
            0 => Ok(0),
            len => self.storage.read_at(&mut buffer[..len], self.start + offset),
        }
    }
}
