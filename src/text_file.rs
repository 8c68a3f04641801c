//! Reads text files as editors save them.

use std::fs::File;
use std::io::Read;
use std::path::Path;

use anyhow::{Context, Result, anyhow, ensure};
use encoding_rs::{UTF_8, WINDOWS_1252};
use serde::de::DeserializeOwned;

/// Above the mapping of the largest app. It keeps a link to an endless device from hanging a run.
const MAX_BYTES: u64 = 1 << 30;

/// The file's text with `\n` for line ends.
pub fn read(path: &Path) -> Result<String> {
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(MAX_BYTES + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(bytes.len() as u64 <= MAX_BYTES, "{} is past the limit of 1 GiB for a text file", path.display());
    Ok(decode(&bytes))
}

/// UTF-8 or UTF-16 by the byte-order mark; without one, UTF-8 if it is valid and else Windows' Latin-1.
pub fn decode(bytes: &[u8]) -> String {
    let unmarked = if std::str::from_utf8(bytes).is_ok() { UTF_8 } else { WINDOWS_1252 };
    let (text, ..) = unmarked.decode(bytes);
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// `origin` is the name of the file that `text` is from.
pub fn parse_toml<T: DeserializeOwned>(origin: &str, text: &str) -> Result<T> {
    toml::from_str(text).map_err(|error| {
        let offset = error.span().map(|span| span.start);
        let is_bad_escape = ["escape", "unicode"].iter().any(|word| error.message().contains(word));
        let hint = if is_bad_escape { "; in a path, write `/` between folders" } else { "" };
        error_at(origin, text, offset, &format!("{}{hint}", error.message()))
    })
}

/// An error that names the file, and the line of the byte at `offset`.
pub fn error_at(origin: &str, text: &str, offset: Option<usize>, message: &str) -> anyhow::Error {
    match offset {
        Some(offset) => {
            let line = 1 + text.bytes().take(offset).filter(|&byte| byte == b'\n').count();
            anyhow!("{origin}:{line}: {message}")
        }
        None => anyhow!("{origin}: {message}"),
    }
}
