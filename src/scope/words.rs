//! The names and keywords in a line of code.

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
