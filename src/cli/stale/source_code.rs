//! A source file as lines of words, without its comments.

/// The lines of `text` with comments left out and literals emptied. The first is line 1.
pub fn lines(text: &str) -> Vec<String> {
    const PAIRS: [(&str, &str); 5] =
        [("//", "\n"), ("/*", "*/"), ("\"\"\"", "\"\"\""), ("\"", "\""), ("'", "'")];

    let mut code = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let Some((open, close)) = PAIRS.into_iter().find(|(open, _)| rest.starts_with(open)) else {
            code.push(first);
            rest = &rest[first.len_utf8()..];
            continue;
        };
        let is_literal = first != '/';
        let inside = &rest[open.len()..];
        let mut is_escaped = false;
        let end = inside.char_indices().find(|&(at, letter)| {
            let ends = !is_escaped && inside[at..].starts_with(close) || close.len() == 1 && letter == '\n';
            is_escaped = is_literal && !is_escaped && letter == '\\';
            ends
        });
        let end = end.map_or(inside.len(), |(at, letter)| if letter == '\n' { at } else { at + close.len() });
        // A literal is code on every line that it spans.
        let stand_in = if is_literal { "\"\"" } else { " " };
        code.push_str(&vec![stand_in; inside[..end].matches('\n').count() + 1].join("\n"));
        rest = &inside[end..];
    }
    code.lines().map(|line| line.trim().to_owned()).collect()
}

/// A name or keyword, and the rest of its line without the spaces around the word.
pub struct Word<'a> {
    pub before: &'a str,
    pub text: &'a str,
    pub after: &'a str,
}

pub fn words(line: &str) -> impl Iterator<Item = Word<'_>> {
    let is_in_word = |letter: char| letter.is_alphanumeric() || letter == '_' || letter == '$';
    let mut end = 0;
    std::iter::from_fn(move || {
        let start = end + line[end..].find(is_in_word)?;
        end = line[start..].find(|letter| !is_in_word(letter)).map_or(line.len(), |len| start + len);
        Some(Word {
            before: line[..start].trim_end(),
            text: &line[start..end],
            after: line[end..].trim_start(),
        })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_go_and_lines_stay() {
        let text = "a(); // b\n/* c\n d */ e(\"//\\\"\", '\"');\n\"\"\"\nf\n\"\"\".g()";
        assert_eq!(lines(text), ["a();", "", "e(\"\", \"\");", "\"\"", "\"\"", "\"\".g()"]);
    }
}
