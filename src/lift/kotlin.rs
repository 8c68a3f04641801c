//! Kotlin's `internal`, which is `public` in bytecode. Only the class's `@Metadata` tells them apart.

/// `data` is the first string of the annotation's `d1`: a zero, then two protocol buffers, a byte to a character.
pub fn declares_internal(data: impl Iterator<Item = char>) -> bool {
    const FLAGS_TAG: u32 = 8;
    const VISIBILITY: u32 = 0b1110;
    let mut bytes = data.map(u32::from);
    let mut flags = || {
        bytes.next().filter(|&marker| marker == 0)?;
        let string_table = varint(&mut bytes)?;
        bytes.nth(string_table as usize).filter(|&tag| tag == FLAGS_TAG)?;
        varint(&mut bytes)
    };
    flags().is_some_and(|flags| flags & VISIBILITY == 0)
}

fn varint(bytes: &mut impl Iterator<Item = u32>) -> Option<u32> {
    let mut value = 0;
    for (shift, byte) in [0, 7, 14, 21].into_iter().zip(bytes) {
        value |= (byte & 0x7f) << shift;
        if byte & 0x80 == 0 {
            return Some(value);
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::declares_internal;

    #[test]
    fn only_flags_with_the_first_visibility_are_internal() {
        assert!(declares_internal("\0\x02ab\x08\x10".chars()));
        assert!(!declares_internal("\0\x02ab\x08\x16".chars()));
        // A public final class leaves its flags out.
        assert!(!declares_internal("\0\x02ab\x18\0".chars()));
        assert!(!declares_internal("\0\x7fab".chars()));
    }
}
