//! Field and method descriptors (JVMS 4.3). Malformed text gives short answers, never a panic.

use std::ops::Range;

use smallvec::SmallVec;

use super::class_file::decoded;
use crate::name::Name;

/// The descriptor of each parameter.
pub fn parameters(method: &str) -> impl Iterator<Item = &str> {
    parameter_ranges(method.as_bytes()).map(|range| &method[range])
}

fn parameter_ranges(method: &[u8]) -> impl Iterator<Item = Range<usize>> {
    let mut start = if method.starts_with(b"(") { 1 } else { method.len() };
    std::iter::from_fn(move || {
        let element = start + method[start..].iter().position(|&byte| byte != b'[')?;
        let end = match method[element] {
            b'L' => element + memchr::memchr(b';', &method[element..])? + 1,
            b'B' | b'C' | b'D' | b'F' | b'I' | b'J' | b'S' | b'Z' => element + 1,
            _ => return None,
        };
        Some(std::mem::replace(&mut start, end)..end)
    })
}

pub fn result(method: &str) -> &str {
    memchr::memrchr(b')', method.as_bytes()).map_or("V", |end| &method[end + 1..])
}

/// How many stack slots each parameter takes.
pub(super) fn parameter_slots(method: &[u8]) -> impl Iterator<Item = u8> {
    parameter_ranges(method).map(|range| 1 + u8::from(matches!(method[range], [b'J' | b'D'])))
}

pub(super) fn result_slots(method: &[u8]) -> u8 {
    match method {
        [.., b')', b'V'] => 0,
        [.., b')', b'J' | b'D'] => 2,
        _ => 1,
    }
}

pub fn is_reference(field: &str) -> bool {
    field.starts_with(['L', '['])
}

/// The type's name, or `None` for a primitive.
pub fn type_name(field: &str) -> Option<Name> {
    let element = field.trim_start_matches('[');
    let dimensions = &field[..field.len() - element.len()];
    match element.strip_prefix('L').and_then(|name| name.strip_suffix(';')) {
        Some(name) if dimensions.is_empty() => Some(dotted(name.as_bytes())),
        Some(name) => Some(dotted(format!("{dimensions}{name}").as_bytes())),
        None => (!dimensions.is_empty()).then(|| Name::from(field)),
    }
}

/// The type as Java source spells it, with `$` before a nested class.
pub fn java_type(field: &str) -> String {
    let element = field.trim_start_matches('[');
    let name = match element {
        "B" => "byte".into(),
        "C" => "char".into(),
        "D" => "double".into(),
        "F" => "float".into(),
        "I" => "int".into(),
        "J" => "long".into(),
        "S" => "short".into(),
        "Z" => "boolean".into(),
        "V" => "void".into(),
        class => class.strip_prefix('L').unwrap_or(class).trim_end_matches(';').replace('/', "."),
    };
    name + &"[]".repeat(field.len() - element.len())
}

pub(super) fn dotted(internal_name: &[u8]) -> Name {
    let mut bytes = SmallVec::<[u8; 128]>::from_slice(internal_name);
    bytes.iter_mut().for_each(|byte| *byte = if *byte == b'/' { b'.' } else { *byte });
    Name::of_bytes(&bytes, decoded)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn splits_parameters() {
        let found: Vec<_> = parameters("(I[[La/B;J[Z)V").collect();
        assert_eq!(found, ["I", "[[La/B;", "J", "[Z"]);
        assert_eq!(parameters("(Lé").count(), 0);
    }

    #[test]
    fn names_types() {
        assert_eq!(type_name("[[La/B;").unwrap(), "[[a.B");
        assert_eq!(type_name("I"), None);
        assert_eq!(java_type("[La/B$C;"), "a.B$C[]");
    }
}
