//! Tells comments from code and string literals, in Java and the languages that look like it.

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Code,
    Comment,
    Literal,
}

/// `text` with its comments and literals blanked, and its lines where they were.
pub fn without_comments_and_strings(text: &str) -> String {
    keep(Kind::Code, text, " ")
}

/// `text` with all but its comments blanked, and its lines where they were.
pub fn only_comments(text: &str) -> String {
    keep(Kind::Comment, text, " ")
}

/// The trimmed lines of `text` without comments. A literal is `""` on every line that it spans.
pub fn code_lines(text: &str) -> Vec<String> {
    keep(Kind::Code, text, "\"\"").lines().map(|line| line.trim().to_owned()).collect()
}

fn keep(wanted: Kind, mut text: &str, for_literal: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    while !text.is_empty() {
        let (kind, length) = next_piece(text);
        let (piece, rest) = text.split_at(length);
        if kind == wanted {
            kept.push_str(piece);
        } else {
            let stand_in = if kind == Kind::Literal { for_literal } else { " " };
            kept.push_str(stand_in);
            kept.extend(piece.matches('\n').flat_map(|line_end| [line_end, stand_in]));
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
        // Only Java's text blocks have escapes. They must open with a line end, unlike Kotlin's raw strings.
        [b'"', b'"', b'"', ..] if text[3..].trim_start_matches([' ', '\t']).starts_with('\n') => {
            (Kind::Literal, quoted_length(text.as_bytes(), b"\"\"\""))
        }
        [b'"', b'"', b'"', ..] => (Kind::Literal, through("\"\"\"", "\"\"\"")),
        [quote @ (b'"' | b'\''), ..] => (Kind::Literal, quoted_length(text.as_bytes(), &[*quote])),
        bytes => {
            let next = bytes[1..].iter().position(|byte| matches!(byte, b'/' | b'"' | b'\''));
            (Kind::Code, next.map_or(text.len(), |at| at + 1))
        }
    }
}

/// A one-line literal that is not closed ends with its line, so that one stray quote spoils no more.
fn quoted_length(bytes: &[u8], quote: &[u8]) -> usize {
    let mut escaped = false;
    for (at, &byte) in bytes.iter().enumerate().skip(quote.len()) {
        if byte == b'\n' && quote.len() == 1 {
            return at;
        }
        if !escaped && bytes[at..].starts_with(quote) {
            return at + quote.len();
        }
        escaped = byte == b'\\' && !escaped;
    }
    bytes.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_go_and_lines_stay() {
        let text = "a(); // b\n/* c\n d */ e(\"//\\\"\", '\"');\n\"\"\"\nf\n\"\"\".g()";
        assert_eq!(code_lines(text), ["a();", "", "e(\"\", \"\");", "\"\"", "\"\"", "\"\".g()"]);
    }

    #[test]
    fn a_text_block_has_escapes_and_a_raw_string_has_none() {
        for literal in ["\"\"\"\n\\\"\"\" // text\n\"\"\"", r#""""C:\""""#] {
            assert_eq!(only_comments(&format!("{literal} // note")).trim(), "// note", "{literal}");
        }
    }
}
