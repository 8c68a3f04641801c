//! Tells comments from code and string literals, in Java and the languages that look like it.

use crate::file_name::Language;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Kind {
    Code,
    Comment,
    Literal,
}

/// `text` with its comments and literals blanked, and its lines where they were.
pub fn without_comments_and_strings(text: &str, language: Language) -> String {
    keep(Kind::Code, text, language, " ")
}

/// `text` with all but its comments blanked, and its lines where they were.
pub fn only_comments(text: &str, language: Language) -> String {
    keep(Kind::Comment, text, language, " ")
}

/// The trimmed lines of `text` without comments. A literal is `""` on every line that it spans.
pub fn code_lines(text: &str, language: Language) -> Vec<String> {
    keep(Kind::Code, text, language, "\"\"").lines().map(|line| line.trim().to_owned()).collect()
}

fn keep(wanted: Kind, mut text: &str, language: Language, for_literal: &str) -> String {
    let mut kept = String::with_capacity(text.len());
    while !text.is_empty() {
        let (kind, length) = next_piece(text, language);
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

fn next_piece(text: &str, language: Language) -> (Kind, usize) {
    let through = |open: &str, close: &str| {
        text[open.len()..].find(close).map_or(text.len(), |at| open.len() + at + close.len())
    };
    match text.as_bytes() {
        [b'/', b'/', ..] => (Kind::Comment, text.find('\n').unwrap_or(text.len())),
        [b'/', b'*', ..] if language == Language::KotlinOrScala => {
            (Kind::Comment, nested_length(text.as_bytes()))
        }
        [b'/', b'*', ..] => (Kind::Comment, through("/*", "*/")),
        [b'"', b'"', b'"', ..] if language == Language::KotlinOrScala => {
            (Kind::Literal, through("\"\"\"", "\"\"\""))
        }
        [b'"', b'"', b'"', ..] => (Kind::Literal, quoted_length(text.as_bytes(), b"\"\"\"")),
        bytes @ [b'"', ..]
            if language != Language::Java
                && let Some(length) = template_length(bytes) =>
        {
            (Kind::Literal, length)
        }
        [quote @ (b'"' | b'\''), ..] => (Kind::Literal, quoted_length(text.as_bytes(), &[*quote])),
        bytes => {
            let next = bytes[1..].iter().position(|byte| matches!(byte, b'/' | b'"' | b'\''));
            (Kind::Code, next.map_or(text.len(), |at| at + 1))
        }
    }
}

/// Of a comment, with those inside it.
fn nested_length(bytes: &[u8]) -> usize {
    let (mut depth, mut at) = (1, 2);
    while depth > 0 && at < bytes.len() {
        (depth, at) = match bytes[at..] {
            [b'/', b'*', ..] => (depth + 1, at + 2),
            [b'*', b'/', ..] => (depth - 1, at + 2),
            _ => (depth, at + 1),
        };
    }
    at
}

/// Of a string whose `${…}` can have strings in it. `None` unless it is closed soon, and on its line.
fn template_length(bytes: &[u8]) -> Option<usize> {
    const LONGEST: usize = 1_000;
    let (mut open, mut at) = (vec![b'"'], 1);
    while let Some(&innermost) = open.last() {
        match (innermost, bytes.get(at..).filter(|_| at < LONGEST)?) {
            (_, [] | [b'\n', ..]) => return None,
            (b'"', [b'\\', ..]) => at += 1,
            (b'"', [b'$', b'{', ..]) => {
                open.push(b'{');
                at += 1;
            }
            (b'"', [b'"', ..]) | (b'{', [b'}', ..]) => _ = open.pop(),
            (b'{', [opening @ (b'"' | b'{'), ..]) => open.push(*opening),
            _ => {}
        }
        at += 1;
    }
    Some(at)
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
        assert_eq!(
            code_lines(text, Language::Java),
            ["a();", "", "e(\"\", \"\");", "\"\"", "\"\"", "\"\".g()"]
        );
    }

    #[test]
    fn a_text_block_has_escapes_and_a_raw_string_has_none() {
        for (literal, language) in [
            ("\"\"\"\n\\\"\"\" // text\n\"\"\"", Language::Java),
            ("\"\"\"\nC:\\\"\"\"", Language::KotlinOrScala),
            (r#""""C:\""""#, Language::KotlinOrScala),
        ] {
            assert_eq!(only_comments(&format!("{literal} // note"), language).trim(), "// note", "{literal}");
        }
    }

    #[test]
    fn a_string_in_a_template_opens_no_comment() {
        let text = "a(\"${b ?: \"*/*\"} é\\\"\")\nc(\"${\")";
        assert_eq!(code_lines(text, Language::KotlinOrScala), ["a(\"\")", "c(\"\")"]);
    }

    #[test]
    fn comments_nest_only_in_kotlin_and_scala() {
        let text = "/* é /* b */ c */ d";
        assert_eq!(code_lines(text, Language::KotlinOrScala), ["d"]);
        assert_eq!(code_lines(text, Language::Java), ["c */ d"]);
    }
}
