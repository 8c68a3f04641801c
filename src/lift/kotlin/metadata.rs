//! Kotlin's `internal`, which is `public` in bytecode. Only the class's `@Metadata` tells them apart.

use crate::name::Name;

const VISIBILITY: u32 = 0b1110;

/// What a class's `@Metadata` says.
#[derive(Debug, Default, PartialEq, Eq)]
pub struct Metadata {
    pub is_internal: bool,
    /// The names of the top-level functions of which no overload is public.
    pub internal_functions: Vec<Name>,
}

/// A value in a protocol buffer.
enum Item<'a> {
    Number(u32),
    Message(&'a [u8]),
}

impl Metadata {
    /// `data` is the annotation's `d1`: a zero, then two protocol buffers, a byte to a character. `names` is its `d2`.
    pub fn parse(data: impl Iterator<Item = char>, name_at: impl FnMut(u32) -> Option<Name>) -> Metadata {
        const CLASS_FLAGS: u32 = 1;
        let bytes: Vec<u8> = data.map(|byte| byte as u8).collect();
        let Some(message) = bytes.strip_prefix(&[0]).and_then(after_string_table) else {
            return Metadata::default();
        };
        Metadata {
            is_internal: number_in(message, CLASS_FLAGS).is_some_and(says_internal),
            internal_functions: internal_functions(message).into_iter().filter_map(name_at).collect(),
        }
    }
}

fn after_string_table(mut bytes: &[u8]) -> Option<&[u8]> {
    let length = varint(&mut bytes)?;
    bytes.get(length as usize..)
}

/// In a class's message, the field of a file's functions is a number.
fn internal_functions(file: &[u8]) -> Vec<u32> {
    const FUNCTION: u32 = 3;
    const NAME: u32 = 2;
    const FLAGS: u32 = 9;
    let functions = items(file).filter_map(|item| match item {
        (FUNCTION, Item::Message(function)) => {
            Some((number_in(function, NAME)?, number_in(function, FLAGS).is_some_and(says_internal)))
        }
        _ => None,
    });
    let mut functions: Vec<(u32, bool)> = functions.collect();
    functions.sort_unstable();
    functions.dedup_by_key(|&mut (name, _)| name);
    functions.into_iter().filter_map(|(name, is_internal)| is_internal.then_some(name)).collect()
}

/// What is public and final leaves its flags out.
fn says_internal(flags: u32) -> bool {
    flags & VISIBILITY == 0
}

fn number_in(message: &[u8], field: u32) -> Option<u32> {
    items(message).find_map(|item| match item {
        (own, Item::Number(number)) if own == field => Some(number),
        _ => None,
    })
}

/// Each with its field. It ends at what it cannot read.
fn items(mut message: &[u8]) -> impl Iterator<Item = (u32, Item<'_>)> {
    std::iter::from_fn(move || {
        let (tag, number) = (varint(&mut message)?, varint(&mut message)?);
        let item = match tag & 7 {
            0 => Item::Number(number),
            2 => Item::Message(message.split_off(..number as usize)?),
            _ => return None,
        };
        Some((tag >> 3, item))
    })
}

/// Its lowest bits, if it is long.
fn varint(bytes: &mut &[u8]) -> Option<u32> {
    let last = bytes.iter().position(|byte| byte & 0x80 == 0)?;
    Some(bytes.split_off(..=last)?.iter().rev().fold(0, |value, byte| value << 7 | u32::from(byte & 0x7f)))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn parse(data: &str) -> Metadata {
        Metadata::parse(data.chars(), |index| ["a", "b", "c"].get(index as usize).map(|&name| name.into()))
    }

    #[test]
    fn only_flags_with_the_first_visibility_are_internal() {
        assert!(parse("\0\x02ab\x08\x10").is_internal);
        assert!(!parse("\0\x02ab\x08\x16").is_internal);
        // A public final class leaves its flags out.
        assert!(!parse("\0\x02ab\x18\0").is_internal);
        assert_eq!(parse("\0\x7fab"), Metadata::default());
    }

    #[test]
    fn a_function_is_internal_if_all_of_its_name_are() {
        let (internal, public) =
            (|name| format!("\x1a\x04\x10{name}\x48\0"), |name| format!("\x1a\x02\x10{name}"));
        let file = [internal('\0'), internal('\x01'), public('\x01'), public('\x02'), internal('\x07')];
        assert_eq!(parse(&format!("\0\0{}", file.concat())).internal_functions, ["a"]);
    }
}
