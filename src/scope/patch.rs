//! Reads the patches that git prints, with `a/` and `b/` before the paths.

use std::ops::RangeInclusive;
use std::path::PathBuf;

#[derive(Debug, Default, PartialEq, Eq)]
pub struct FilePatch {
    /// From the repository root. `None` for a new file.
    pub old_path: Option<PathBuf>,
    /// `None` for a deleted file.
    pub new_path: Option<PathBuf>,
    /// Object ids, perhaps shortened. Empty for a rename that changes nothing.
    pub old_blob: String,
    pub new_blob: String,
    hunks: Vec<Hunk>,
}

#[derive(Debug, PartialEq, Eq)]
struct Hunk {
    old: Span,
    new: Span,
    /// With context, and without the mark in front.
    new_lines: Vec<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Span {
    /// From 1. In an empty span, the line before it.
    start: u32,
    len: u32,
}

impl FilePatch {
    /// The lines of the new version that the hunks cover.
    pub fn new_ranges(&self) -> Vec<RangeInclusive<u32>> {
        let spans = self.hunks.iter().map(|hunk| hunk.new).filter(|span| span.len > 0);
        spans.map(|span| span.start..=span.start.saturating_add(span.len - 1)).collect()
    }

    /// The new version's text. `None` if `old` is too short to be the old version.
    pub fn apply(&self, old: &str) -> Option<String> {
        let old: Vec<&str> = old.lines().collect();
        let mut new: Vec<&str> = Vec::new();
        let mut next = 0;
        for hunk in &self.hunks {
            let start = hunk.old.start.checked_sub(u32::from(hunk.old.len > 0))? as usize;
            new.extend(old.get(next..start)?);
            new.extend(hunk.new_lines.iter().map(String::as_str));
            next = start + hunk.old.len as usize;
        }
        new.extend(old.get(next..)?);
        Some(new.join("\n"))
    }
}

/// Files whose text and name are unchanged, and binary ones, are left out.
pub fn parse(patch: &[u8]) -> Vec<FilePatch> {
    let mut files: Vec<FilePatch> = Vec::new();
    for line in patch.split(|&byte| byte == b'\n') {
        if line.starts_with(b"diff --git ") {
            files.push(FilePatch::default());
        }
        let Some(file) = files.last_mut() else { continue };
        if let Some(hunk) = line.strip_prefix(b"@@ -").and_then(hunk_header) {
            file.hunks.push(hunk);
        } else if let Some(hunk) = file.hunks.last_mut() {
            if let [b' ' | b'+', text @ ..] = line {
                hunk.new_lines.push(String::from_utf8_lossy(text).trim_end_matches('\r').to_owned());
            }
        } else {
            file_header(line, file);
        }
    }
    files.retain(|file| file.old_path.is_some() || file.new_path.is_some());
    files
}

fn file_header(line: &[u8], file: &mut FilePatch) {
    // `/dev/null` lacks the prefix, and so gives no path.
    let path = |name: &[u8], prefix: &[u8]| unquote(name).strip_prefix(prefix).map(path_from_bytes);
    if let Some(name) = line.strip_prefix(b"--- ") {
        file.old_path = path(name, b"a/");
    } else if let Some(name) = line.strip_prefix(b"+++ ") {
        file.new_path = path(name, b"b/");
    } else if let Some(name) = line.strip_prefix(b"rename from ") {
        file.old_path = path(name, b"");
    } else if let Some(name) = line.strip_prefix(b"rename to ") {
        file.new_path = path(name, b"");
    } else if let Some(ids) = line.strip_prefix(b"index ") {
        let ids = String::from_utf8_lossy(ids);
        let mut ids = ids.split(['.', ' ']).filter(|id| !id.is_empty()).map(str::to_owned);
        (file.old_blob, file.new_blob) = (ids.next().unwrap_or_default(), ids.next().unwrap_or_default());
    }
}

/// What follows `@@ -`, as in `3,2 +3 @@`.
fn hunk_header(line: &[u8]) -> Option<Hunk> {
    let span = |text: &str| {
        let (start, len) = text.split_once(',').unwrap_or((text, "1"));
        Some(Span { start: start.parse().ok()?, len: len.parse().ok()? })
    };
    let line = String::from_utf8_lossy(line);
    let (old, new) = line.split_once(" @@")?.0.split_once(" +")?;
    Some(Hunk { old: span(old)?, new: span(new)?, new_lines: Vec::new() })
}

/// Git puts a tab after a name with a space, and quotes one with stranger bytes as C does.
fn unquote(name: &[u8]) -> Vec<u8> {
    let name = name.strip_suffix(b"\t").unwrap_or(name);
    let [b'"', quoted @ .., b'"'] = name else { return name.to_vec() };
    let mut rest = quoted;
    let mut bytes = Vec::new();
    loop {
        let (byte, after) = match rest {
            [b'\\', a @ b'0'..=b'3', b @ b'0'..=b'7', c @ b'0'..=b'7', after @ ..] => {
                ((a & 7) << 6 | (b & 7) << 3 | c & 7, after)
            }
            [b'\\', letter, after @ ..] => {
                // These letters stand for the bytes 7 to 13.
                let control = b"abtnvfr".iter().zip(7..).find(|(known, _)| *known == letter);
                (control.map_or(*letter, |(_, byte)| byte), after)
            }
            [byte, after @ ..] => (*byte, after),
            [] => return bytes,
        };
        bytes.push(byte);
        rest = after;
    }
}

/// git puts a name with an accent in quotes, and spells its bytes in octal.
pub fn path_as_listed(name: &str) -> PathBuf {
    path_from_bytes(&unquote(name.as_bytes()))
}

#[cfg(unix)]
pub(super) fn path_from_bytes(bytes: &[u8]) -> PathBuf {
    <std::ffi::OsStr as std::os::unix::ffi::OsStrExt>::from_bytes(bytes).into()
}

#[cfg(not(unix))]
pub(super) fn path_from_bytes(bytes: &[u8]) -> PathBuf {
    String::from_utf8_lossy(bytes).into_owned().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    const EDIT: &str = "\
diff --git \"a/caf\\303\\251 \\\"x\\\"/A.java\" \"b/caf\\303\\251 \\\"x\\\"/A.java\"
index 1111111..2222222 100644
--- \"a/caf\\303\\251 \\\"x\\\"/A.java\"\t
+++ \"b/caf\\303\\251 \\\"x\\\"/A.java\"\t
@@ -0,0 +1,2 @@
+++ b/not a header
+zero
@@ -2 +3,0 @@ one
-two
@@ -4 +5 @@ three
-four
+FOUR
\\ No newline at end of file
";

    #[test]
    fn reads_quoted_names_and_the_changed_lines() {
        let [file] = &parse(EDIT.as_bytes())[..] else { panic!("not one file") };
        assert_eq!(file.new_path, Some("café \"x\"/A.java".into()));
        assert_eq!((&*file.old_blob, &*file.new_blob), ("1111111", "2222222"));
        assert_eq!(file.new_ranges(), [1..=2, 5..=5]);
    }

    #[test]
    fn applies_to_the_old_text_only() {
        let file = &parse(EDIT.as_bytes())[0];
        assert_eq!(file.apply("one\ntwo\nthree\nfour").unwrap(), "++ b/not a header\nzero\none\nthree\nFOUR");
        assert_eq!(file.apply("one"), None);
    }

    #[test]
    fn keeps_renames_and_deletions_but_not_modes() {
        let patch = "diff --git a/A b/A\nold mode 100644\nnew mode 100755\n\
                     diff --git a/B b/C D\nsimilarity index 100%\nrename from B\nrename to C D\n\
                     diff --git a/E b/E\nindex 1..0\n--- a/E\n+++ /dev/null\n@@ -1 +0,0 @@\n-e\n";
        let paths: Vec<_> =
            parse(patch.as_bytes()).into_iter().map(|file| (file.old_path, file.new_path)).collect();
        assert_eq!(paths, [(Some("B".into()), Some("C D".into())), (Some("E".into()), None)]);
    }
}
