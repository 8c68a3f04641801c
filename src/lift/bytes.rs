//! Reads big-endian numbers and counted runs of bytes.

use anyhow::{Result, anyhow};

#[derive(Clone, Copy)]
pub struct Bytes<'a>(pub &'a [u8]);

#[cold]
fn cut_short() -> anyhow::Error {
    anyhow!("the data ends too early")
}

impl<'a> Bytes<'a> {
    fn array<const N: usize>(&mut self) -> Result<[u8; N]> {
        let (first, rest) = self.0.split_first_chunk().ok_or_else(cut_short)?;
        self.0 = rest;
        Ok(*first)
    }

    pub fn take(&mut self, len: usize) -> Result<&'a [u8]> {
        self.0.split_off(..len).ok_or_else(cut_short)
    }

    /// A count, and then that many rows of `N` bytes.
    pub fn rows<const N: usize>(&mut self) -> Result<&'a [[u8; N]]> {
        let count = usize::from(self.u16()?);
        Ok(self.take(count * N)?.as_chunks().0)
    }

    pub fn u8(&mut self) -> Result<u8> {
        self.array().map(u8::from_be_bytes)
    }

    pub fn u16(&mut self) -> Result<u16> {
        self.array().map(u16::from_be_bytes)
    }

    pub fn i16(&mut self) -> Result<i16> {
        self.array().map(i16::from_be_bytes)
    }

    pub fn i32(&mut self) -> Result<i32> {
        self.array().map(i32::from_be_bytes)
    }

    pub fn i64(&mut self) -> Result<i64> {
        self.array().map(i64::from_be_bytes)
    }

    /// A four-byte length, and then that many bytes.
    pub fn run(&mut self) -> Result<&'a [u8]> {
        let len = self.array().map(u32::from_be_bytes)?;
        self.take(len as usize)
    }
}

/// The two-byte number at this place of a row.
pub fn word(row: &[u8], index: usize) -> u16 {
    u16::from_be_bytes([row[2 * index], row[2 * index + 1]])
}
