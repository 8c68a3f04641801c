//! Keeps text from class files and sources inert, wherever it is printed.

use std::fmt::Write;

use serde::Serialize;

/// Control codes, and the marks that break or reorder a line.
fn is_unsafe(c: char) -> bool {
    let is_mark = matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}');
    c.is_control() || is_mark || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// `text` on one line, with control codes spelt out.
pub fn printable(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for c in text.chars() {
        if is_unsafe(c) { safe.extend(c.escape_unicode()) } else { safe.push(c) }
    }
    safe
}

/// [`printable`] text of at most `limit` characters.
pub fn clipped(text: &str, limit: usize) -> String {
    let safe = printable(text);
    if safe.chars().count() <= limit { safe } else { safe.chars().take(limit - 1).chain(['…']).collect() }
}

/// Indented JSON with a last line end.
pub fn pretty_json(value: &impl Serialize) -> String {
    escape_in_json(serde_json::to_string_pretty(value).expect("every key is a string"), is_unsafe) + "\n"
}

/// JSON that cannot end, or open a comment in, the `<script>` element around it.
pub fn embedded_json(value: &impl Serialize) -> String {
    escape_in_json(serde_json::to_string(value).expect("every key is a string"), |c| c == '<' || is_unsafe(c))
}

/// A string in double quotes, which JSON and TOML read alike.
pub fn quoted(text: &str) -> String {
    escape_in_json(serde_json::Value::from(text).to_string(), is_unsafe)
}

/// `serde_json` escapes only the ASCII control codes below a space. Of the other ASCII, only `<` and DEL may need it.
fn escape_in_json(json: String, needs_escape: impl Fn(char) -> bool) -> String {
    let (mut escaped, mut copied) = (String::new(), 0);
    for (at, c) in suspects(&json).filter(|&(_, c)| needs_escape(c)) {
        let _ = write!(escaped, "{}\\u{:04x}", &json[copied..at], u32::from(c));
        copied = at + c.len_utf8();
    }
    if copied == 0 { json } else { escaped + &json[copied..] }
}

/// Each `<`, DEL and character beyond ASCII, with its place. A report has megabytes with none.
fn suspects(json: &str) -> impl Iterator<Item = (usize, char)> {
    const RUN: usize = 32;
    let is_suspect = |byte: u8| (byte == b'<') | (byte >= 0x7F);
    let runs = (0..).step_by(RUN).zip(json.as_bytes().chunks(RUN));
    runs.filter(move |(_, run)| run.iter().fold(false, |any, &byte| any | is_suspect(byte)))
        .flat_map(|(start, run)| (start..).zip(run))
        .filter(move |&(_, &byte)| is_suspect(byte))
        .filter_map(|(at, _)| Some((at, json.get(at..)?.chars().next()?)))
}

/// Markdown in which backticks mark code, and nothing else has a meaning.
pub fn markdown(text: &str) -> String {
    let mut escaped = String::new();
    for (index, piece) in text.split('`').enumerate().filter(|(_, piece)| !piece.is_empty()) {
        if index % 2 == 1 {
            // Two backticks in a row would not close the span.
            let gap = if escaped.ends_with('`') { " " } else { "" };
            let _ = write!(escaped, "{gap}`{piece}`");
        } else {
            escaped.push_str(&with_backslashes(piece, "\\<>[]*_&~|#@$!"));
        }
    }
    escaped
}

/// `text` with a backslash before each character of `special`, which has no letter or digit.
pub fn with_backslashes(text: &str, special: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        if !c.is_ascii_alphanumeric() && special.contains(c) {
            escaped.push('\\');
        }
        escaped.push(c);
    }
    escaped
}
