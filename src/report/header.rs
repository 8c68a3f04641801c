//! The headers of `synchronized` methods. A class file puts their lock on the line of the first
//! statement, and people look for it at the modifier.

use super::sources::Source;

const MAX_HEADER_LINES: u32 = 12;

/// Whether the line has the modifier or the annotation, and not just a `synchronized` block.
pub fn has_synchronized_modifier(source: &Source, line: u32) -> bool {
    let words = source.code(line).unwrap_or_default().split_whitespace();
    let below = (line + 1..).map_while(|number| source.code(number)).flat_map(str::split_whitespace);
    words.clone().zip(words.chain(below).skip(1)).any(|(word, next)| {
        word == "synchronized" && !next.starts_with('(')
            || word.starts_with('@') && word.contains("Synchronized")
    })
}

/// The line of the first statement, if `line` makes a method synchronized.
pub fn lock_line_for_modifier(source: &Source, line: u32) -> Option<u32> {
    if !has_synchronized_modifier(source, line) {
        return None;
    }
    let last = (line..).find(|&number| source.code(number).is_none_or(ends_header))?;
    let body_follows = source.code(last).is_some_and(|code| code.ends_with(['{', '=']));
    // javac makes no code for a `try`.
    let after_try =
        |&line: &u32| (source.code(line) == Some("try {")).then(|| code_line_from(source, line + 1));
    if body_follows {
        std::iter::successors(Some(code_line_from(source, last + 1)), after_try).last()
    } else {
        Some(last)
    }
}

/// The line that makes a method synchronized, if `line` is that of its first statement.
pub fn modifier_for_lock_line(source: &Source, line: u32) -> Option<u32> {
    (line.saturating_sub(MAX_HEADER_LINES)..line)
        .rfind(|&above| lock_line_for_modifier(source, above) >= Some(line))
}

/// The first line from `line` on with more than comments and annotations.
pub fn code_line_from(source: &Source, line: u32) -> u32 {
    let is_filler = |code: &str| code.is_empty() || code.starts_with('@') && !ends_header(code);
    (line..).find(|&number| !source.code(number).is_some_and(is_filler)).unwrap_or(line)
}

fn ends_header(code: &str) -> bool {
    let is_annotation = code.starts_with('@') && code.ends_with("})");
    code.contains(['{', ';']) && !is_annotation || code.contains(") =")
}
