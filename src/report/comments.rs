//! Tells comments from code and string literals, in Java and the languages that look like it.

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Code,
    Comment,
    Literal,
}

/// `text` with its comments and literals blanked, and its lines where they were.
pub fn without_comments_and_strings(text: &str) -> String {
    keep(Kind::Code, text)
}

/// `text` with all but its comments blanked, and its lines where they were.
pub fn only_comments(text: &str) -> String {
    keep(Kind::Comment, text)
}

fn keep(wanted: Kind, mut text: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    while !text.is_empty() {
        let (kind, length) = next_piece(text);
        let (piece, rest) = text.split_at(length);
        if kind == wanted {
            kept.push_str(piece);
        } else {
            kept.push(' ');
            kept.extend(piece.matches('\n'));
        }
        text = rest;
    }
    kept
}

fn next_piece(text: &str) -> (Kind, usize) {
    let through = |open: &str, close: &str| {
        text[open.len()..].find(close).map_or(text.len(), |at| open.len() + at + close.len())
    };
    match text.as_bytes() {
        [b'/', b'/', ..] => (Kind::Comment, text.find('\n').unwrap_or(text.len())),
        [b'/', b'*', ..] => (Kind::Comment, through("/*", "*/")),
        [b'"', b'"', b'"', ..] => (Kind::Literal, through("\"\"\"", "\"\"\"")),
        [quote @ (b'"' | b'\''), ..] => (Kind::Literal, quoted_length(text.as_bytes(), *quote)),
        bytes => {
            let next = bytes[1..].iter().position(|byte| matches!(byte, b'/' | b'"' | b'\''));
            (Kind::Code, next.map_or(text.len(), |at| at + 1))
        }
    }
}

/// A literal that is not closed ends with its line, so that one stray quote spoils no more.
fn quoted_length(bytes: &[u8], quote: u8) -> usize {
    let mut escaped = false;
    for (at, &byte) in bytes.iter().enumerate().skip(1) {
        if byte == b'\n' {
            return at;
        }
        if byte == quote && !escaped {
            return at + 1;
        }
        escaped = byte == b'\\' && !escaped;
    }
    bytes.len()
}
